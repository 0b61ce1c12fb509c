package dotted.core.lr;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.grammar.Grammar;
import dotted.core.graph.IntList;
import dotted.core.graph.TupleTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Builds the LR(0) collection breadth first (Aho et al., Fig. 4.33), keeping kernels only. */
final class Lr0Builder {
  private final PackedGrammar packed;
  private final boolean needsLookaheads;
  private final Expansion expansion;
  private final List<int[]> kernels = new ArrayList<>();
  private final TupleTable sortedKernels = new TupleTable();

  /** The state whose whole kernel is one item, or 0. Most transitions lead to such a state. */
  private final int[] stateOfItem;

  private final int[] kernel;
  private final int[] sorted;
  private final int[] targetOf;
  private final BitSet present = new BitSet();

  Lr0Builder(Grammar grammar, boolean needsLookaheads) {
    this.needsLookaheads = needsLookaheads;
    packed = PackedGrammar.of(grammar);
    expansion = new Expansion(packed, needsLookaheads);
    stateOfItem = new int[grammar.itemCount()];
    kernel = new int[grammar.itemCount()];
    sorted = new int[grammar.itemCount()];
    targetOf = new int[packed.symbolCount()];
  }

  StateGraph build(Budget budget) {
    List<StateGraph.State> states = new ArrayList<>();
    intern(1);
    while (states.size() < kernels.size()) {
      states.add(expand(kernels.get(states.size())));
      budget.spend(expansion.items.size());
      budget.check(Limit.STATES, kernels.size());
      budget.progress("states", states.size());
    }
    return new StateGraph(packed, states, needsLookaheads);
  }

  private StateGraph.State expand(int[] items) {
    expansion.close(items);
    present.clear();
    int count = expansion.symbols.size();
    for (int i = 0; i < count; i++) {
      int symbol = expansion.symbols.get(i);
      int length = expansion.successor(symbol, kernel);
      int known = length == 1 ? stateOfItem[kernel[0]] : 0;
      targetOf[symbol] = known != 0 ? known : intern(length);
      present.set(symbol);
    }
    int[] symbols = new int[count];
    int[] targets = new int[count];
    for (int i = 0, symbol = -1; i < count; i++) {
      symbol = present.nextSetBit(symbol + 1);
      symbols[i] = symbol;
      targets[i] = targetOf[symbol];
    }
    return new StateGraph.State(items, symbols, targets, completeItems());
  }

  private int[] completeItems() {
    IntList complete = new IntList();
    for (int i = 0; i < expansion.items.size(); i++) {
      if (packed.next[expansion.items.get(i)] == PackedGrammar.NONE) {
        complete.add(expansion.items.get(i));
      }
    }
    int[] items = complete.toArray();
    Arrays.sort(items);
    return items;
  }

  private int intern(int length) {
    System.arraycopy(kernel, 0, sorted, 0, length);
    Arrays.sort(sorted, 0, length);
    int state = sortedKernels.intern(sorted, length);
    if (state == kernels.size()) {
      kernels.add(Arrays.copyOf(kernel, length));
      if (length == 1) {
        stateOfItem[kernel[0]] = state;
      }
    }
    return state;
  }
}
