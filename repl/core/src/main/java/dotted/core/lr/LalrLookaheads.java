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
 *
 * <p>The transitions of one {@link Bundles bundle} share their paths, so each path is walked once:
 * the bundle is a node of {@code includes} that gathers the Follow sets of its members.
 */
final class LalrLookaheads {
  private final StateGraph graph;
  private final PackedGrammar packed;
  private final Suffixes suffixes;

  /** Added to the position of a state's nonterminal transition, it numbers that transition. */
  private final int[] offset;

  /** By transition, and after those by bundle. */
  private final BitSet[] follow;

  private final BitSet[][] kernelLookaheads;

  LalrLookaheads(StateGraph graph, Budget budget) {
    this.graph = graph;
    packed = graph.packed;
    suffixes = Suffixes.of(packed.grammar);
    offset = new int[graph.states.length];
    kernelLookaheads = new BitSet[graph.states.length][];
    Bundles bundles = new Bundles(graph);
    for (int p = 0; p < offset.length; p++) {
      offset[p] = bundles.addTransitionsOf(p);
      kernelLookaheads[p] = Relation.emptySets(graph.states[p].kernel().length);
      budget.spend(graph.states[p].symbols().length);
    }
    follow = Relation.emptySets(bundles.transitionCount() + bundles.count());
    Includes includes = new Includes(bundles, budget);
    includes.relation.close(follow);
    for (int i = 0; i < includes.walked.size(); i++) {
      int bundle = includes.walked.get(i);
      lookback(follow[bundles.transitionCount() + bundle], bundles.tuple(bundle), budget);
    }
    kernelLookaheads[0][0].or(follow[0]);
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

  private int number(int state, int nonterminal) {
    return offset[state] + graph.states[state].transition(nonterminal);
  }

  /** (p, A) includes (q, B) iff B → α A β, β is nullable, and α leads from q to p. */
  private final class Includes {
    final Relation relation = new Relation(follow.length);

    /** The bundles with a transition that some LR(1) item makes. */
    final IntList walked = new IntList();

    private final BitSet live = new BitSet();

    /** Triples (p, A, its number) of the live transitions that are yet to be followed. */
    private final IntList work = new IntList();

    private final int[][] leading = new int[packed.symbolCount()][];

    Includes(Bundles bundles, Budget budget) {
      follow[0].set(packed.grammar.endMarker().index());
      reach(0, packed.head[0], 0);
      while (!work.isEmpty()) {
        int transition = work.removeLast();
        int head = work.removeLast();
        int q = work.removeLast();
        for (int item : leading(head)) {
          read(transition, q, item);
        }
        int bundle = bundles.of(transition);
        int node = bundles.transitionCount() + bundle;
        relation.add(node, transition);
        if (!live.get(node)) {
          live.set(node);
          walked.add(bundle);
          walk(node, bundles.tuple(bundle), budget);
        }
        budget.spend(leading(head).length + 1);
      }
    }

    /** The initial items of a head that stand before a nonterminal. */
    private int[] leading(int head) {
      if (leading[head] == null) {
        IntList items = new IntList();
        for (int item : packed.initialItems[head]) {
          if (packed.isNonterminal(packed.next[item])) {
            items.add(item);
          }
        }
        leading[head] = items.toArray();
      }
      return leading[head];
    }

    private void walk(int node, int[] bundle, Budget budget) {
      int[] initialItems = packed.initialItems[bundle[0]];
      for (int i = 0; i < initialItems.length; i++) {
        int p = bundle[1 + i];
        int item = initialItems[i] + 1;
        for (; p != Automaton.NO_STATE && packed.next[item] != PackedGrammar.NONE; item++) {
          if (packed.isNonterminal(packed.next[item])) {
            read(node, p, item);
          }
          p = graph.successor(p, packed.next[item]);
        }
        budget.spend(item - initialItems[i]);
      }
    }

    /** Takes in an item of p that stands before a nonterminal and has the lookaheads of a node. */
    private void read(int node, int p, int item) {
      if (!suffixes.isBarren(item + 1)) {
        int transition = number(p, packed.next[item]);
        follow[transition].or(suffixes.first(item + 1));
        if (suffixes.isNullable(item + 1)) {
          relation.add(transition, node);
        }
        reach(p, packed.next[item], transition);
      }
    }

    private void reach(int p, int nonterminal, int transition) {
      if (!live.get(transition)) {
        live.set(transition);
        work.add(p);
        work.add(nonterminal);
        work.add(transition);
      }
    }
  }

  /** A → α • β in q looks back to (p, A) iff α leads from p to q; it gets Follow(p, A). */
  private void lookback(BitSet lookaheads, int[] bundle, Budget budget) {
    int[] initialItems = packed.initialItems[bundle[0]];
    for (int i = 0; i < initialItems.length; i++) {
      int item = initialItems[i] + 1;
      for (int q = bundle[1 + i]; q != Automaton.NO_STATE; item++) {
        kernelLookaheads[q][graph.states[q].position(item)].or(lookaheads);
        int symbol = packed.next[item];
        q = symbol == PackedGrammar.NONE ? Automaton.NO_STATE : graph.successor(q, symbol);
      }
      budget.spend(item - initialItems[i]);
    }
  }
}
