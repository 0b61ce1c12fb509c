package dotted.core.conflict;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.graph.IntList;
import dotted.core.graph.TupleTable;
import dotted.core.lr.Action;
import dotted.core.sets.Usefulness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one form with two trees that part at a conflict. As in Isradisaikul and Myers (2015),
 * two parsers run outwards from the conflict until both have reduced the same symbols to the same
 * nonterminal. Here they work on states and not on items, so that a production is chosen when it is
 * reduced and never guessed, and A* leads them to the stacks that are nearest to closing.
 */
final class UnifyingSearch {
  /**
   * Two trees of one form.
   *
   * @param bottom the states on which their root can stand
   * @param unread the end of the lookahead, which must follow the root
   */
  record Found(List<Example> examples, List<Integer> bottom, List<Symbol> unread) {}

  /** How the steps that seem still to be needed count against those that were taken. */
  enum Pace {
    /** Finds the smallest forms, or nearly. */
    CAREFUL(SYMBOL, 0),
    /** Presses on to close the stacks, and finds long forms far sooner. */
    GREEDY(2 * SYMBOL, SYMBOL / 2);

    private final int perNeeded;
    private final int perStacked;

    Pace(int perNeeded, int perStacked) {
      this.perNeeded = perNeeded;
      this.perStacked = perStacked;
    }
  }

  /** A symbol that both parsers can read, and its price. */
  private record Shift(Rivals.Move.Shift move, int price) {}

  private static final int SYMBOL = 8;
  private static final int REDUCTION = 1;

  /** The surcharge for opening the same rules in both parsers, which seldom brings them closer. */
  private static final int DETOUR = 3 * SYMBOL;

  private static final long MEMORY = 20_000_000;

  private final Grammar grammar;
  private final Usefulness usefulness;
  private final StateSets sets;
  private final Distances distances;
  private final Map<Long, List<Shift>> shifts = new HashMap<>();

  UnifyingSearch(States states) {
    grammar = states.grammar;
    usefulness = Usefulness.of(grammar);
    sets = new StateSets(states);
    distances = new Distances(grammar, sets);
  }

  /** Whether what it remembers has grown so large that the next conflict should start afresh. */
  boolean isFull() {
    return sets.stored() > MEMORY;
  }

  /** The search for two actions, of which only the first may be a shift or accept. */
  Run start(Site site, Action first, Action.Reduce second, Pace pace) {
    return new Run(site, first, second, pace);
  }

  private List<Shift> shifts(Rivals rivals, Budget budget) {
    long key = (long) rivals.topSet(0) << 32 | rivals.topSet(1);
    List<Shift> found = shifts.get(key);
    if (found == null) {
      found = new ArrayList<>();
      Outlook one = rivals.top(0).outlook();
      Outlook other = rivals.top(1).outlook();
      BitSet common = (BitSet) one.symbols().clone();
      common.and(other.symbols());
      for (Symbol symbol : grammar.symbols(common)) {
        budget.step();
        List<Item> items = one.waitingFor(symbol);
        boolean detour =
            items.equals(other.waitingFor(symbol))
                && items.stream().allMatch(item -> item.dot() == 0);
        // Both would have to reduce it by a unit rule at once: reading that rule's head covers it.
        boolean covered = detour && items.size() == 1 && items.get(0).production().length() == 1;
        if (!covered && usefulness.isProductive(symbol)) {
          found.add(new Shift(new Rivals.Move.Shift(symbol), SYMBOL + (detour ? DETOUR : 0)));
        }
      }
      shifts.put(key, found);
    }
    return found;
  }

  /** One search, which can be taken up again after it has found something or paused. */
  final class Run {
    private final List<Symbol> lookahead;
    private final List<Action> actions;
    private final Pace pace;
    private final List<Rivals.Move> opening = new ArrayList<>();
    private final TupleTable seen = new TupleTable();
    private final IntList parents = new IntList();
    private final IntList costs = new IntList();
    private final List<Rivals.Move> moves = new ArrayList<>();

    /** The estimate of the whole cost above the number of the configuration. */
    private final PriorityQueue<Long> open = new PriorityQueue<>();

    private Run(Site site, Action first, Action.Reduce second, Pace pace) {
      this.pace = pace;
      lookahead = site.lookahead();
      actions = List.of(first, second);
      Rivals rivals = Rivals.at(sets, site);
      if (first instanceof Action.Reduce reduce) {
        opening.add(new Rivals.Move.Reduce(0, reduce.production()));
        rivals =
            usefulness.isUseful(reduce.production())
                ? rivals.reduce(0, reduce.production(), 0)
                : null;
      }
      if (rivals != null && usefulness.isUseful(second.production())) {
        rivals = rivals.reduce(1, second.production(), opening.isEmpty() ? 1 : 0);
        if (rivals != null) {
          add(rivals.pack(), -1, new Rivals.Move.Reduce(1, second.production()), 0, 0);
        }
      }
    }

    /** Whether every way has been tried, so that there are no more such trees. */
    boolean isExhausted() {
      return open.isEmpty();
    }

    /** The next two trees, if they turn up before the budget has spent so many steps. */
    Optional<Found> next(long until, Budget budget) {
      while (!open.isEmpty() && budget.spent() < until) {
        int number = open.remove().intValue();
        Rivals rivals = Rivals.unpack(sets, seen.tuple(number));
        expand(rivals, number, budget);
        budget.spend(sets.takeWork());
        if (rivals.isUnified() && (rivals.read > 0 || !(actions.get(0) instanceof Action.Shift))) {
          return Optional.of(
              new Found(
                  Rivals.replay(history(number), actions),
                  Arrays.stream(sets.members(rivals.bottom)).boxed().toList(),
                  lookahead.subList(rivals.read, lookahead.size())));
        }
      }
      return Optional.empty();
    }

    private void expand(Rivals rivals, int number, Budget budget) {
      for (int side = rivals.turn; side < 2; side++) {
        for (Production production : rivals.top(side).outlook().complete()) {
          if (production.number() > 0 && usefulness.isProductive(production)) {
            int uncovered = Math.max(0, production.length() - rivals.height(side));
            offer(
                rivals.reduce(side, production, side),
                number,
                new Rivals.Move.Reduce(side, production),
                REDUCTION + SYMBOL * uncovered,
                budget);
          }
        }
      }
      if (rivals.read < lookahead.size()) {
        Symbol next = lookahead.get(rivals.read);
        offer(
            rivals.shift(next, rivals.read + 1),
            number,
            new Rivals.Move.Shift(next),
            SYMBOL,
            budget);
      } else {
        for (Shift shift : shifts(rivals, budget)) {
          offer(
              rivals.shift(shift.move().symbol(), rivals.read),
              number,
              shift.move(),
              shift.price(),
              budget);
        }
      }
    }

    private void offer(
        @Nullable Rivals rivals, int parent, Rivals.Move move, int price, Budget budget) {
      budget.step();
      if (rivals == null || !canGoOn(rivals)) {
        return;
      }
      int[] packed = rivals.pack();
      if (seen.find(packed, packed.length) < 0) {
        int distance = rivals.distance(distances, budget);
        if (distance < Distances.FAR) {
          int ahead =
              pace.perNeeded * distance + pace.perStacked * (rivals.height(0) + rivals.height(1));
          add(packed, parent, move, costs.get(parent) + price, ahead);
        }
      }
    }

    private void add(int[] packed, int parent, Rivals.Move move, int cost, int ahead) {
      int number = seen.intern(packed, packed.length);
      parents.add(parent);
      moves.add(move);
      costs.add(cost);
      open.add((long) (cost + ahead) << 32 | number);
    }

    /** Whether some terminal suits both parsers as the next. */
    private boolean canGoOn(Rivals rivals) {
      StateSets.Top first = rivals.top(0);
      // Once the first has had its turn it must shift, unless it only waits for the other to join.
      BitSet one =
          rivals.turn == 0 || rivals.height(0) == 1 ? first.next() : first.outlook().symbols();
      BitSet other = rivals.top(1).next();
      if (rivals.read == lookahead.size()) {
        return one.intersects(other);
      }
      int next = lookahead.get(rivals.read).index();
      return one.get(next) && other.get(next);
    }

    private List<Rivals.Move> history(int number) {
      List<Rivals.Move> history = new ArrayList<>();
      for (int at = number; at >= 0; at = parents.get(at)) {
        history.add(moves.get(at));
      }
      history.addAll(opening);
      Collections.reverse(history);
      return history;
    }
  }
}
