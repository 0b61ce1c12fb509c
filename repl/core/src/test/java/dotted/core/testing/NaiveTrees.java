package dotted.core.testing;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.tree.ParseTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts trees straight from their definition, by size, trying every split of every body. */
public final class NaiveTrees {
  private final Grammar grammar;
  private final Map<List<Object>, Long> known = new HashMap<>();

  public NaiveTrees(Grammar grammar) {
    this.grammar = grammar;
  }

  /** The ways for a string of symbols to derive a form by trees with so many nodes in all. */
  public long count(List<Symbol> roots, List<Symbol> form, int size) {
    if (roots.isEmpty() || size < Math.max(roots.size(), form.size())) {
      return roots.isEmpty() && form.isEmpty() && size == 0 ? 1 : 0;
    }
    List<Object> key = List.of(roots, form, size);
    Long count = known.get(key);
    if (count == null) {
      count = roots.size() == 1 ? expand(roots.get(0), form, size) : split(roots, form, size);
      known.put(key, count);
    }
    return count;
  }

  private long expand(Symbol root, List<Symbol> form, int size) {
    long count = size == 1 && form.equals(List.of(root)) ? 1 : 0;
    for (Production production : grammar.alternatives(root)) {
      count += count(production.rhs(), form, size - 1);
    }
    return count;
  }

  private long split(List<Symbol> roots, List<Symbol> form, int size) {
    long count = 0;
    for (int cut = 0; cut <= form.size(); cut++) {
      for (int share = 1; share < size; share++) {
        long heads = count(roots.subList(0, 1), form.subList(0, cut), share);
        if (heads > 0) {
          count += heads * count(rest(roots, 1), rest(form, cut), size - share);
        }
      }
    }
    return count;
  }

  private static List<Symbol> rest(List<Symbol> string, int from) {
    return string.subList(from, string.size());
  }

  /** Every string over an alphabet up to a length, shortest first. */
  public static List<List<Symbol>> strings(List<Symbol> alphabet, int maxLength) {
    List<List<Symbol>> strings = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < strings.size() && strings.get(i).size() < maxLength; i++) {
      for (Symbol symbol : alphabet) {
        List<Symbol> longer = new ArrayList<>(strings.get(i));
        longer.add(symbol);
        strings.add(longer);
      }
    }
    return strings;
  }

  /** The rules and leaves of a tree in preorder, which tell it from every other. */
  public static List<Object> shape(ParseTree tree) {
    return tree.preorder().stream()
        .<Object>map(node -> node.production() == null ? node.symbol() : node.production())
        .toList();
  }
}
