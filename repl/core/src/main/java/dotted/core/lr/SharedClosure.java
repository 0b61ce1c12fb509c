package dotted.core.lr;

/**
 * The items that CLOSURE adds for some nonterminals. A large grammar has far fewer of these than
 * states, since hundreds of states expect just an expression or a name.
 */
final class SharedClosure {
  /** The symbols after its dots, ascending. */
  final int[] symbols;

  /** For each symbol, the state whose whole kernel its items give; 0 until that is needed. */
  final int[] targets;

  final int[] complete;

  /** The positions of the symbols in the book's order; the first so many have no target yet. */
  final int[] order;

  int unresolved;

  /** All the symbols of the last state that had it, for the next to share if it has the same. */
  int[] lastSymbols = {};

  /** The items with their dots moved on, symbol by symbol, and where each symbol's begin. */
  private final int[] moved;

  private final int[] starts;

  /**
   * Keeps what an expansion holds.
   *
   * @param scratch room for any kernel
   * @param positionOf room for a number for each symbol
   */
  SharedClosure(Expansion expansion, int[] scratch, int[] positionOf) {
    symbols = expansion.sortedSymbols();
    targets = new int[symbols.length];
    complete = expansion.complete.toArray();
    moved = new int[expansion.items.size()];
    starts = new int[symbols.length + 1];
    for (int i = 0; i < symbols.length; i++) {
      int length = expansion.successor(symbols[i], scratch);
      System.arraycopy(scratch, 0, moved, starts[i], length);
      starts[i + 1] = starts[i] + length;
      positionOf[symbols[i]] = i;
    }
    order = expansion.symbols.toArray();
    for (int i = 0; i < order.length; i++) {
      order[i] = positionOf[order[i]];
    }
    unresolved = order.length;
  }

  /** Adds to a kernel the items that move on the symbol at a position; returns its new length. */
  int addMoved(int position, int[] kernel, int length) {
    int count = starts[position + 1] - starts[position];
    System.arraycopy(moved, starts[position], kernel, length, count);
    return length + count;
  }
}
