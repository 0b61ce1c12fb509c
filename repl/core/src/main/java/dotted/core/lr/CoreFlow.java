package dotted.core.lr;

import dotted.core.graph.IntList;
import dotted.core.graph.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * How lookaheads flow through one LR(0) core to its reductions and successors, worked out once for
 * all the LR(1) states of that core.
 *
 * <p>Every lookahead set in the closure is a <em>source</em>: some spontaneous terminals, with the
 * lookaheads of some kernel items. A core has few distinct sources.
 */
final class CoreFlow {
  private final LookaheadPool pool;

  /** For each source, the number of its spontaneous set and then the kernel positions. */
  private final List<int[]> sources = new ArrayList<>();

  /** For each transition, the source of each kernel item of its target. */
  final int[][] successorSources;

  /** For each complete item, its source. */
  final int[] reductionSources;

  CoreFlow(StateGraph graph, StateGraph.State core, Expansion expansion, LookaheadPool pool) {
    this.pool = pool;
    PackedGrammar packed = graph.packed;
    // As in the book's propagation algorithm, kernel item i is given a dummy lookahead of its own.
    List<BitSet> dummies = Arrays.asList(Relation.emptySets(core.kernel().length));
    for (int i = 0; i < dummies.size(); i++) {
      dummies.get(i).set(packed.terminalCount + i);
    }
    BitSet[] follow = Relation.emptySets(core.symbols().length);
    expansion.close(core.kernel());
    Closure.spread(packed.grammar, expansion, dummies, follow, core::transition);

    Map<BitSet, Integer> known = new HashMap<>();
    IntUnaryOperator sourceOf =
        item -> {
          int position = core.position(item);
          BitSet set =
              position >= 0 ? dummies.get(position) : follow[core.transition(packed.head[item])];
          return known.computeIfAbsent(set, fresh -> addSource(fresh, packed.terminalCount));
        };
    reductionSources = Arrays.stream(core.complete()).map(sourceOf).toArray();
    successorSources = new int[core.targets().length][];
    for (int i = 0; i < successorSources.length; i++) {
      int[] kernel = graph.states[core.targets()[i]].kernel();
      successorSources[i] = new int[kernel.length];
      for (int k = 0; k < kernel.length; k++) {
        successorSources[i][k] = sourceOf.applyAsInt(kernel[k] - 1);
      }
    }
  }

  private int addSource(BitSet set, int terminalCount) {
    IntList source = new IntList();
    source.add(pool.intern(set.get(0, terminalCount)));
    for (int i = set.nextSetBit(terminalCount); i >= 0; i = set.nextSetBit(i + 1)) {
      source.add(i - terminalCount);
    }
    sources.add(source.toArray());
    return sources.size() - 1;
  }

  /** The terminals that a source has in every state of the core. */
  BitSet spontaneous(int source) {
    return pool.get(sources.get(source)[0]);
  }

  /** The kernel items whose lookaheads a source also has. */
  int[] kernelPositions(int source) {
    return Arrays.copyOfRange(sources.get(source), 1, sources.get(source).length);
  }

  /** The set of a source in a state, given as its core and then the sets of its kernel items. */
  int evaluate(int source, int[] state) {
    int[] parts = sources.get(source);
    int set = parts[0];
    for (int i = 1; i < parts.length; i++) {
      set = pool.union(set, state[1 + parts[i]]);
    }
    return set;
  }

  int[] evaluateAll(int[] state) {
    int[] sets = new int[sources.size()];
    for (int source = 0; source < sets.length; source++) {
      sets[source] = evaluate(source, state);
    }
    return sets;
  }
}
