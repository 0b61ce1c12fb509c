package dotted.engine.render.text;

import dotted.engine.view.Tree;
import java.util.ArrayList;
import java.util.List;

/** Sets a tree as an outline. */
final class TextTree {
  private TextTree() {}

  static List<Line> lines(Tree tree, TextOptions options) {
    Ink ink = new Ink(options);
    List<Line> lines = new ArrayList<>();
    for (Tree.Node node : tree.preorder()) {
      lines.add(
          Line.spaces(2 * node.depth())
              .then(ink.line(node.marked() ? node.label().marked() : node.label())));
    }
    return lines;
  }
}
