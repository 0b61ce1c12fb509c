package dotted.core.testing;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** FIRST and FOLLOW by the book's rules, applied until nothing changes. ε is a member by name. */
public final class NaiveSets {
  public final Map<Symbol, Set<String>> first = new HashMap<>();
  public final Map<Symbol, Set<String>> follow = new HashMap<>();

  public NaiveSets(Grammar grammar) {
    for (Symbol symbol : grammar.symbols()) {
      first.put(symbol, new HashSet<>(symbol.isTerminal() ? Set.of(symbol.name()) : Set.of()));
      follow.put(symbol, new HashSet<>());
    }
    follow.get(grammar.augmentedStart()).add("$");
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Production production : grammar.productions()) {
        changed |= first.get(production.lhs()).addAll(first(production.rhs()));
        for (int i = 0; i < production.length(); i++) {
          Set<String> after = first(production.item(i + 1).after());
          if (after.remove("ε")) {
            after.addAll(follow.get(production.lhs()));
          }
          changed |= follow.get(production.rhs().get(i)).addAll(after);
        }
      }
    }
  }

  public Set<String> first(List<Symbol> string) {
    Set<String> set = new HashSet<>(Set.of("ε"));
    for (Symbol symbol : string) {
      if (set.remove("ε")) {
        set.addAll(first.get(symbol));
      }
    }
    return set;
  }
}
