package dotted.core.lr;

import dotted.core.graph.IntList;
import dotted.core.sets.Suffixes;
import org.jspecify.annotations.Nullable;

/**
 * CLOSURE and GOTO of one kernel at a time, without lookaheads, in the book's order: kernel items
 * first, closure items as they are added, and successors as their symbols first stand after a dot.
 * The buffers are used again for the next kernel.
 */
final class Expansion {
  private final PackedGrammar packed;
  private final @Nullable Suffixes suffixes;
  private final int[] expandedIn;
  private final int[] seenIn;
  private final int[] firstMover;
  private final int[] lastMover;
  private final int[] nextMover;
  private int turn;

  /** The closure. */
  final IntList items = new IntList();

  /** The symbols that stand after a dot in it. */
  final IntList symbols = new IntList();

  /**
   * Makes the buffers for a grammar.
   *
   * @param needsLookaheads whether to leave out, as the LR(1) closure does, the items that can have
   *     no lookahead. There are such items only beside an unproductive symbol.
   */
  Expansion(PackedGrammar packed, boolean needsLookaheads) {
    this.packed = packed;
    suffixes = needsLookaheads ? Suffixes.of(packed.grammar) : null;
    expandedIn = new int[packed.symbolCount()];
    seenIn = new int[packed.symbolCount()];
    firstMover = new int[packed.symbolCount()];
    lastMover = new int[packed.symbolCount()];
    // A kernel that is typed may hold items that its closure adds again.
    nextMover = new int[2 * packed.next.length];
  }

  void close(int[] kernel) {
    turn++;
    items.clear();
    symbols.clear();
    for (int item : kernel) {
      items.add(item);
    }
    for (int i = 0; i < items.size(); i++) {
      int item = items.get(i);
      int symbol = packed.next[item];
      if (symbol != PackedGrammar.NONE) {
        chain(symbol, i);
        if (packed.isNonterminal(symbol) && expandedIn[symbol] != turn && expands(item)) {
          expandedIn[symbol] = turn;
          for (int initial : packed.initialItems[symbol]) {
            items.add(initial);
          }
        }
      }
    }
  }

  private boolean expands(int item) {
    return suffixes == null || !suffixes.isBarren(item + 1);
  }

  private void chain(int symbol, int position) {
    if (seenIn[symbol] == turn) {
      nextMover[lastMover[symbol]] = position;
    } else {
      seenIn[symbol] = turn;
      symbols.add(symbol);
      firstMover[symbol] = position;
    }
    lastMover[symbol] = position;
    nextMover[position] = PackedGrammar.NONE;
  }

  /** Writes the kernel of GOTO on one of {@link #symbols}, and returns its length. */
  int successor(int symbol, int[] kernel) {
    int length = 0;
    for (int i = firstMover[symbol]; i != PackedGrammar.NONE; i = nextMover[i]) {
      kernel[length++] = items.get(i) + 1;
    }
    return length;
  }
}
