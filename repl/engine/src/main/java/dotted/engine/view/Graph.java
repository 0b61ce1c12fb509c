package dotted.engine.view;

import java.util.List;
import java.util.Set;

/** An automaton: boxes of items, and labelled arrows. Edges name nodes by their positions. */
public record Graph(List<Node> nodes, List<Edge> edges) implements Block {
  /** What is special about a node. */
  public enum Mark {
    START,
    ACCEPT,
    CONFLICT,
    /** On the path that is shown. */
    LIT,
    /** Beyond the part that is shown: only its name is given. */
    BEYOND
  }

  /** A state. */
  public record Node(ItemList items, Set<Mark> marks) {}

  /** A transition. */
  public record Edge(int from, int to, Text label, boolean lit) {}

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.graph(this);
  }
}
