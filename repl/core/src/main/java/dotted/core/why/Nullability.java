package dotted.core.why;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.sets.FirstSets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/** Why a nonterminal derives the empty string, or why it cannot. */
public final class Nullability {
  private Nullability() {}

  /** A rule that makes its head nullable, in so many steps of a derivation. */
  private record Candidate(Production production, double steps) {}

  /**
   * The rules of a shortest derivation of ε from some symbols, each after the rules for its body;
   * empty if they are not all nullable.
   */
  public static List<Production> rules(Grammar grammar, List<Symbol> string, Budget budget) {
    if (!FirstSets.of(grammar).isNullable(string)) {
      return List.of();
    }
    List<Production> found = shortest(grammar, budget);
    Set<Symbol> needed = new HashSet<>(string);
    Deque<Production> rules = new ArrayDeque<>();
    for (int i = found.size() - 1; i >= 0; i--) {
      if (needed.contains(found.get(i).lhs())) {
        rules.push(found.get(i));
        needed.addAll(found.get(i).rhs());
      }
    }
    return List.copyOf(rules);
  }

  /** The best rule of each nullable symbol, shortest first (Knuth 1977). */
  private static List<Production> shortest(Grammar grammar, Budget budget) {
    // Lengths can double with each rule, so they are doubles, which never wrap round.
    double[] steps = new double[grammar.productions().size()];
    int[] missing = new int[steps.length];
    Map<Symbol, List<Production>> uses = new HashMap<>();
    PriorityQueue<Candidate> ready =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::steps)
                .thenComparingInt(candidate -> candidate.production().number()));
    for (Production production : grammar.productions()) {
      missing[production.number()] = production.length();
      production
          .rhs()
          .forEach(s -> uses.computeIfAbsent(s, k -> new ArrayList<>()).add(production));
      if (production.length() == 0) {
        ready.add(new Candidate(production, 1));
      }
    }
    Map<Symbol, Production> best = new LinkedHashMap<>();
    while (!ready.isEmpty()) {
      budget.step();
      Candidate next = ready.remove();
      Symbol head = next.production().lhs();
      if (best.putIfAbsent(head, next.production()) == null) {
        for (Production user : uses.getOrDefault(head, List.of())) {
          steps[user.number()] += next.steps();
          if (--missing[user.number()] == 0) {
            ready.add(new Candidate(user, steps[user.number()] + 1));
          }
        }
      }
    }
    return List.copyOf(best.values());
  }

  /**
   * For each rule of a symbol that is not nullable, the item whose dot stands before a symbol that
   * cannot vanish, a terminal if there is one; and so on for the nonterminals that are named.
   */
  public static List<Item> obstacles(Grammar grammar, Symbol nonterminal, Budget budget) {
    FirstSets first = FirstSets.of(grammar);
    List<Item> obstacles = new ArrayList<>();
    Set<Symbol> seen = new HashSet<>(Set.of(nonterminal));
    Deque<Symbol> work = new ArrayDeque<>(seen);
    while (!work.isEmpty()) {
      for (Production production : grammar.alternatives(work.remove())) {
        budget.step();
        List<Symbol> solid = production.rhs().stream().filter(s -> !first.isNullable(s)).toList();
        Optional<Symbol> obstacle =
            solid.stream().min(Comparator.comparing(symbol -> !symbol.isTerminal()));
        if (obstacle.isPresent()) {
          obstacles.add(production.item(production.rhs().indexOf(obstacle.get())));
          obstacle.filter(seen::add).ifPresent(work::add);
        }
      }
    }
    return obstacles;
  }
}
