package dotted.core.lr;

import dotted.core.graph.TupleTable;
import java.util.HashMap;
import java.util.Map;

/**
 * The orders in which LR(1) states list their kernels. A state takes its order from the state that
 * first leads to it, so two states of one core may differ, and the order decides the numbers of
 * their successors.
 */
final class KernelOrders {
  private final Expansion expansion;
  private final TupleTable orders = new TupleTable();
  private final Map<Integer, int[][]> moves = new HashMap<>();
  private final int[] kernel;

  KernelOrders(Expansion expansion, int itemCount) {
    this.expansion = expansion;
    kernel = new int[itemCount];
    orders.intern(kernel, 1);
  }

  /** The items of a kernel in one order. Order 0 is that of the start state. */
  int[] kernel(int order) {
    return orders.tuple(order);
  }

  /** The core's transitions in the book's order, and then the order that each gives its target. */
  int[][] moves(int order, StateGraph.State core) {
    int[][] known = moves.get(order);
    if (known == null) {
      expansion.close(kernel(order));
      known = new int[2][expansion.symbols.size()];
      for (int i = 0; i < expansion.symbols.size(); i++) {
        int symbol = expansion.symbols.get(i);
        known[0][i] = core.transition(symbol);
        known[1][i] = orders.intern(kernel, expansion.successor(symbol, kernel));
      }
      moves.put(order, known);
    }
    return known;
  }
}
