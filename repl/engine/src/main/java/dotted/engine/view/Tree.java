package dotted.engine.view;

import java.util.List;

/** A tree, its root first. It may be very deep, so its nodes are a flat list in preorder. */
public record Tree(List<Node> preorder) implements Block {
  /**
   * A node. Its children are the nodes one deeper that follow it, up to the next that is not
   * deeper.
   *
   * @param marked whether it is picked out, as the leaves of a handle are
   */
  public record Node(Text label, int depth, boolean marked) {}

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.tree(this);
  }
}
