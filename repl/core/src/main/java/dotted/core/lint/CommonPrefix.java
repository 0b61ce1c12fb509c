package dotted.core.lint;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Alternatives of one nonterminal that begin with the same symbol, and all that they share. */
public record CommonPrefix(List<Symbol> prefix, List<Production> productions) {
  /** Every such group in a grammar, in the order of the rules. */
  public static List<CommonPrefix> in(Grammar grammar) {
    return grammar.nonterminals().stream()
        .flatMap(head -> among(grammar.alternatives(head)).stream())
        .toList();
  }

  /** The groups among some alternatives of one nonterminal. */
  public static List<CommonPrefix> among(List<Production> alternatives) {
    Map<Symbol, List<Production>> byFirst = new LinkedHashMap<>();
    for (Production production : alternatives) {
      if (production.length() > 0) {
        byFirst.computeIfAbsent(production.rhs().get(0), key -> new ArrayList<>()).add(production);
      }
    }
    List<CommonPrefix> groups = new ArrayList<>();
    for (List<Production> group : byFirst.values()) {
      List<Symbol> prefix = group.get(0).rhs();
      for (Production production : group) {
        prefix = prefix.subList(0, sharedLength(prefix, production.rhs()));
      }
      if (group.size() > 1) {
        groups.add(new CommonPrefix(List.copyOf(prefix), List.copyOf(group)));
      }
    }
    return groups;
  }

  /** The length of the longest prefix of both. */
  public static <T> int sharedLength(List<T> one, List<T> other) {
    int length = 0;
    while (length < Math.min(one.size(), other.size())
        && one.get(length).equals(other.get(length))) {
      length++;
    }
    return length;
  }

  public Symbol nonterminal() {
    return productions.get(0).lhs();
  }
}
