package dotted.core.lr;

import dotted.core.budget.Budget;
import dotted.core.graph.IntList;
import dotted.core.graph.Relation;
import dotted.core.sets.Suffixes;
import java.util.BitSet;

/**
 * LALR(1) lookaheads on a graph of states, after DeRemer and Pennello (1982).
 *
 * <p>Their Read(p, A) is taken here as the union of FIRST(β) over the items B → α • A β of p, and
 * only transitions that some LR(1) item makes are counted. On a reduced grammar that is the same
 * set. On one with unproductive symbols, their {@code reads} would give lookaheads that no merged
 * LR(1) state has.
 */
final class LalrLookaheads {
  private final StateGraph graph;
  private final PackedGrammar packed;
  private final Suffixes suffixes;

  /** Added to the position of a state's nonterminal transition, it numbers that transition. */
  private final int[] offset;

  private final BitSet[] follow;
  private final BitSet[][] kernelLookaheads;

  /** The transitions that an LR(1) item makes, and the pairs (p, A) of those yet to be walked. */
  private final BitSet live = new BitSet();

  private final IntList work = new IntList();

  LalrLookaheads(StateGraph graph, Budget budget) {
    this.graph = graph;
    packed = graph.packed;
    suffixes = Suffixes.of(packed.grammar);
    offset = new int[graph.states.length];
    kernelLookaheads = new BitSet[graph.states.length][];
    int count = 1; // Transition 0 stands for the added start, which no state has.
    for (int p = 0; p < offset.length; p++) {
      StateGraph.State state = graph.states[p];
      offset[p] = count - firstGoto(state);
      count += state.symbols().length - firstGoto(state);
      kernelLookaheads[p] = Relation.emptySets(state.kernel().length);
    }
    follow = Relation.emptySets(count);
    follow[0].set(packed.grammar.endMarker().index());
    includes(budget).close(follow);
    lookback(budget);
  }

  /** The lookaheads of the kernel item at a position. */
  BitSet ofKernel(int state, int position) {
    return kernelLookaheads[state][position];
  }

  /** The lookaheads of any item. Those of a closure item of A in p are Follow(p, A). */
  BitSet ofItem(int state, int item) {
    int position = graph.states[state].position(item);
    return position < 0 ? follow[number(state, packed.head[item])] : ofKernel(state, position);
  }

  private int firstGoto(StateGraph.State state) {
    int position = state.transition(packed.terminalCount);
    return position < 0 ? -position - 1 : position;
  }

  private int number(int state, int nonterminal) {
    return offset[state] + graph.states[state].transition(nonterminal);
  }

  /** (p, A) includes (q, B) iff B → α A β, β is nullable, and α leads from q to p. */
  private Relation includes(Budget budget) {
    Relation includes = new Relation(follow.length);
    int[][] branching = new int[packed.symbolCount()][];
    read(includes, 0, 0, 0);
    while (!work.isEmpty()) {
      int head = work.removeLast();
      int q = work.removeLast();
      if (branching[head] == null) {
        branching[head] = itemsWithNonterminals(head);
      }
      int from = number(q, head);
      for (int item : branching[head]) {
        read(includes, from, q, item);
      }
      budget.spend(branching[head].length + 1);
    }
    return includes;
  }

  /** Lists of keywords are most of a large grammar's closures, and add nothing to the relation. */
  private int[] itemsWithNonterminals(int head) {
    IntList items = new IntList();
    for (int initial : packed.initialItems[head]) {
      int item = initial;
      while (packed.next[item] != PackedGrammar.NONE && !packed.isNonterminal(packed.next[item])) {
        item++;
      }
      if (packed.next[item] != PackedGrammar.NONE) {
        items.add(initial);
      }
    }
    return items.toArray();
  }

  private void read(Relation includes, int from, int q, int initial) {
    int p = q;
    for (int item = initial; packed.next[item] != PackedGrammar.NONE; item++) {
      int symbol = packed.next[item];
      int position = graph.states[p].transition(symbol);
      if (packed.isNonterminal(symbol) && !suffixes.isBarren(item + 1)) {
        int transition = offset[p] + position;
        follow[transition].or(suffixes.first(item + 1));
        if (suffixes.isNullable(item + 1)) {
          includes.add(transition, from);
        }
        if (!live.get(transition)) {
          live.set(transition);
          work.add(p);
          work.add(symbol);
        }
      }
      p = graph.states[p].targets()[position];
    }
  }

  /** A → α • β in q looks back to (p, A) iff α leads from p to q; it gets Follow(p, A). */
  private void lookback(Budget budget) {
    kernelLookaheads[0][0].or(follow[0]);
    carry(follow[0], graph.successor(0, packed.next[0]), 1);
    int[] targetOf = new int[packed.symbolCount()];
    for (int p = 0; p < offset.length; p++) {
      int[] symbols = graph.states[p].symbols();
      for (int i = 0; i < symbols.length; i++) {
        targetOf[symbols[i]] = graph.states[p].targets()[i];
      }
      for (int i = firstGoto(graph.states[p]); i < symbols.length; i++) {
        if (live.get(offset[p] + i)) {
          carryAll(follow[offset[p] + i], packed.initialItems[symbols[i]], targetOf);
        }
      }
      budget.spend(symbols.length);
    }
  }

  private void carryAll(BitSet lookaheads, int[] initialItems, int[] targetOf) {
    for (int item : initialItems) {
      if (packed.next[item] != PackedGrammar.NONE) {
        carry(lookaheads, targetOf[packed.next[item]], item + 1);
      }
    }
  }

  private void carry(BitSet lookaheads, int state, int firstItem) {
    int q = state;
    for (int item = firstItem; ; item++) {
      kernelLookaheads[q][graph.states[q].position(item)].or(lookaheads);
      if (packed.next[item] == PackedGrammar.NONE) {
        return;
      }
      q = graph.successor(q, packed.next[item]);
    }
  }
}
