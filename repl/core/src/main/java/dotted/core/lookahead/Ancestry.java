package dotted.core.lookahead;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Symbol;
import dotted.core.graph.IntList;
import dotted.core.lr.Automaton;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrItem;
import dotted.core.sets.Usefulness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** An automaton read backwards: where the items of each state come from. */
public final class Ancestry {
  private final IntList[] predecessors;
  private final IntFunction<List<Item>> itemsOf;
  private final Map<Integer, Map<Symbol, List<Item>>> parents = new HashMap<>();

  private Ancestry(
      int stateCount,
      IntFunction<List<Automaton.Transition>> transitions,
      IntFunction<List<Item>> itemsOf,
      Budget budget) {
    this.itemsOf = itemsOf;
    budget.spend(stateCount);
    predecessors = new IntList[stateCount];
    Arrays.setAll(predecessors, state -> new IntList());
    for (int state = 0; state < stateCount; state++) {
      List<Automaton.Transition> moves = transitions.apply(state);
      budget.spend(moves.size());
      for (Automaton.Transition move : moves) {
        predecessors[move.to()].add(state);
      }
    }
  }

  public static Ancestry of(Automaton automaton, Budget budget) {
    Grammar grammar = automaton.grammar();
    // Only beside an unproductive symbol can an item be left with no lookahead, and so be no item.
    boolean allLive =
        !automaton.hasLookaheads()
            || grammar.nonterminals().stream().allMatch(Usefulness.of(grammar)::isProductive);
    return new Ancestry(
        automaton.stateCount(),
        automaton::transitions,
        state -> allLive ? cores(automaton, state) : liveCores(automaton, state),
        budget);
  }

  public static Ancestry of(LrkAutomaton automaton, Budget budget) {
    return new Ancestry(
        automaton.stateCount(),
        automaton::transitions,
        state -> List.copyOf(automaton.closure(state, budget).items().keySet()),
        budget);
  }

  private static List<Item> cores(Automaton automaton, int state) {
    List<LrItem> kernel =
        automaton.kernel(state).stream().map(item -> new LrItem(item.core(), List.of())).toList();
    return ItemSet.closure(automaton.grammar(), kernel).items().stream().map(LrItem::core).toList();
  }

  private static List<Item> liveCores(Automaton automaton, int state) {
    return automaton.items(state).items().stream()
        .filter(item -> !item.lookaheads().isEmpty())
        .map(LrItem::core)
        .toList();
  }

  /** The states with a transition into this one, ascending. */
  public int[] predecessors(int state) {
    return predecessors[state].toArray();
  }

  /** The items of a state whose dot stands before a symbol. */
  public List<Item> itemsBefore(int state, Symbol symbol) {
    return parents.computeIfAbsent(state, this::index).getOrDefault(symbol, List.of());
  }

  private Map<Symbol, List<Item>> index(int state) {
    Map<Symbol, List<Item>> bySymbol = new HashMap<>();
    for (Item item : itemsOf.apply(state)) {
      Symbol next = item.next();
      if (next != null) {
        bySymbol.computeIfAbsent(next, symbol -> new ArrayList<>(1)).add(item);
      }
    }
    return bySymbol;
  }
}
