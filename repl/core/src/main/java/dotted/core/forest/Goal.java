package dotted.core.forest;

import dotted.core.grammar.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A symbol that Earley's parser looks for at one position, with the items that wait for it. */
final class Goal {
  /**
   * An Earley item.
   *
   * @param owner the goal that its production would meet
   * @param node the forest of what stands before the dot
   */
  record Waiter(Item item, Goal owner, int node) {}

  final int number;
  final int start;
  final List<Waiter> waiters = new ArrayList<>(1);

  /** Where the latest match of the symbol ends, and its node. */
  int end = -1;

  int node = Nodes.NONE;

  /** The node of the match of no input, once the waiters have been told of it. */
  int emptyNode = Nodes.NONE;

  private @Nullable Goal top;

  Goal(int number, int start) {
    this.number = number;
    this.start = start;
  }

  /**
   * The goal at the top of the deterministic reduction path (Leo 1991): as long as one item alone
   * waits for a goal, and for nothing after it, meeting that goal only meets the item's owner. Call
   * it only when the parser has left the goal's position, so that all its waiters are known.
   */
  Goal top() {
    Goal highest = this;
    while (highest.top == null && highest.isLink()) {
      highest = highest.waiters.get(0).owner();
    }
    Goal found = highest.top == null ? highest : highest.top;
    for (Goal goal = this; goal.number != highest.number; goal = goal.waiters.get(0).owner()) {
      goal.top = found;
    }
    return found;
  }

  /** The root, which is goal 0, is also wanted by the caller. So no path runs in a circle. */
  boolean isLink() {
    return number != 0 && waiters.size() == 1 && waiters.get(0).item().advance().isComplete();
  }
}
