package dotted.core.testing;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The short sentences of a grammar, by adding to a set for each symbol until nothing changes. */
public final class NaiveLanguage {
  private NaiveLanguage() {}

  public static Set<List<String>> upTo(Grammar grammar, int maxLength) {
    Map<Symbol, Set<List<String>>> derived = new HashMap<>();
    for (Symbol symbol : grammar.symbols()) {
      derived.put(symbol, symbol.isTerminal() ? Set.of(List.of(symbol.name())) : new HashSet<>());
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Production production : grammar.rules()) {
        Set<List<String>> strings = Set.of(List.of());
        for (Symbol symbol : production.rhs()) {
          strings = concatenate(strings, Objects.requireNonNull(derived.get(symbol)), maxLength);
        }
        changed |= Objects.requireNonNull(derived.get(production.lhs())).addAll(strings);
      }
    }
    return Objects.requireNonNull(derived.get(grammar.start()));
  }

  private static Set<List<String>> concatenate(
      Set<List<String>> lefts, Set<List<String>> rights, int maxLength) {
    Set<List<String>> strings = new HashSet<>();
    for (List<String> left : lefts) {
      for (List<String> right : rights) {
        if (left.size() + right.size() <= maxLength) {
          List<String> both = new ArrayList<>(left);
          both.addAll(right);
          strings.add(both);
        }
      }
    }
    return strings;
  }
}
