package dotted.core.language;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * A shortest string of terminals that each symbol derives, by Knuth's generalisation of Dijkstra's
 * algorithm (1977). A few rules can make it astronomically long: ask for its length first.
 */
public final class Shortest {
  /** The length for what derives no string of terminals. */
  public static final long NONE = Long.MAX_VALUE;

  /** Lengths stop growing here. */
  public static final long HUGE = 1L << 60;

  private record Offer(long length, Production production) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return length != other.length
          ? Long.compare(length, other.length)
          : Integer.compare(production.number(), other.production.number());
    }
  }

  private final long[] lengths;
  private final Map<Symbol, Production> best = new LinkedHashMap<>();

  /** A derivation is as long as the sum of so much for each terminal and for each rule. */
  private Shortest(Grammar grammar, long terminal, long rule) {
    lengths = new long[grammar.symbols().size()];
    Arrays.fill(lengths, NONE);
    Arrays.fill(lengths, 0, grammar.lookaheads().size(), terminal);
    int[] missing = new int[grammar.productions().size()];
    Map<Symbol, List<Production>> uses = new HashMap<>();
    PriorityQueue<Offer> offers = new PriorityQueue<>();
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.rhs()) {
        if (!symbol.isTerminal()) {
          missing[production.number()]++;
          uses.computeIfAbsent(symbol, key -> new ArrayList<>()).add(production);
        }
      }
      if (missing[production.number()] == 0) {
        offers.add(new Offer(plus(rule, length(production.rhs())), production));
      }
    }
    while (!offers.isEmpty() && offers.element().length() != NONE) {
      Offer offer = offers.remove();
      Symbol head = offer.production().lhs();
      if (best.putIfAbsent(head, offer.production()) == null) {
        lengths[head.index()] = offer.length();
        for (Production user : uses.getOrDefault(head, List.of())) {
          if (--missing[user.number()] == 0) {
            offers.add(new Offer(plus(rule, length(user.rhs())), user));
          }
        }
      }
    }
  }

  public static Shortest of(Grammar grammar) {
    return grammar.analysis(Shortest.class, "", () -> new Shortest(grammar, 1, 0));
  }

  /**
   * For each nullable symbol, the first rule of its derivation of ε in fewest steps; shortest
   * first.
   */
  public static List<Production> vanishing(Grammar grammar) {
    return List.copyOf(new Shortest(grammar, NONE, 1).best.values());
  }

  /** The sum of two lengths, either of which may be {@link #NONE} or {@link #HUGE}. */
  public static long plus(long one, long other) {
    return one == NONE || other == NONE ? NONE : Math.min(HUGE, one + other);
  }

  public long length(Symbol symbol) {
    return lengths[symbol.index()];
  }

  public long length(List<Symbol> form) {
    long sum = 0;
    for (Symbol symbol : form) {
      sum = plus(sum, length(symbol));
    }
    return sum;
  }

  /** A shortest string of terminals that a form derives, or nothing if it derives none. */
  public Optional<List<Symbol>> sentence(List<Symbol> form, Budget budget) {
    if (length(form) == NONE) {
      return Optional.empty();
    }
    budget.check(Limit.INPUT, length(form));
    List<Symbol> sentence = new ArrayList<>();
    Deque<Symbol> rest = new ArrayDeque<>(form);
    while (!rest.isEmpty()) {
      budget.step();
      Symbol symbol = rest.pop();
      Production production = best.get(symbol);
      if (production == null) {
        sentence.add(symbol);
      } else if (length(symbol) > 0) {
        for (int i = production.length() - 1; i >= 0; i--) {
          rest.push(production.rhs().get(i));
        }
      }
    }
    return Optional.of(sentence);
  }
}
