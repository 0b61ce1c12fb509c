package dotted.core.lr;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.sets.Suffixes;
import java.util.Arrays;
import java.util.List;

/** States as LR(0) kernels, with their transitions. The arrays are shared and never changed. */
final class StateGraph {
  /**
   * One state.
   *
   * @param kernel its items, in the book's order
   * @param symbols the symbols of its transitions, ascending, so terminals come first
   * @param targets the state that each of those leads to
   * @param complete its complete items, closure included, in the order of their rules
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the inner loops.
  record State(int[] kernel, int[] symbols, int[] targets, int[] complete) {
    /** The position of a symbol among {@link #symbols}, or a negative number. */
    int transition(int symbol) {
      return Arrays.binarySearch(symbols, symbol);
    }

    /** The position of an item in the kernel, or -1. */
    int position(int item) {
      for (int i = 0; i < kernel.length; i++) {
        if (kernel[i] == item) {
          return i;
        }
      }
      return -1;
    }
  }

  final PackedGrammar packed;
  final State[] states;

  StateGraph(PackedGrammar packed, List<State> states) {
    this.packed = packed;
    this.states = states.toArray(new State[0]);
  }

  /** The canonical LR(0) collection. */
  static StateGraph lr0(Grammar grammar, Budget budget) {
    return grammar.analysis(
        StateGraph.class, "", () -> new Lr0Builder(grammar, false).build(budget));
  }

  /** The cores of the canonical LR(1) states: the LR(0) states, unless some item is barren. */
  static StateGraph lr1Cores(Grammar grammar, Budget budget) {
    Suffixes suffixes = Suffixes.of(grammar);
    for (int item = 0; item < grammar.itemCount(); item++) {
      if (suffixes.isBarren(item)) {
        return new Lr0Builder(grammar, true).build(budget);
      }
    }
    return lr0(grammar, budget);
  }

  int successor(int state, int symbol) {
    int transition = states[state].transition(symbol);
    return transition < 0 ? Automaton.NO_STATE : states[state].targets()[transition];
  }
}
