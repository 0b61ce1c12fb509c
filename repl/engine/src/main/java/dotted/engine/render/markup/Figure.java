package dotted.engine.render.markup;

import dotted.engine.view.Block;
import dotted.engine.view.Graph;
import dotted.engine.view.Hierarchy;
import dotted.engine.view.Text;
import dotted.engine.view.Tree;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture of a view, for the formats that hold pictures alone.
 *
 * @param caption what tells it from the others; empty if it is the only one
 */
public record Figure(Block picture, Text caption) {
  private static final int LONGEST_CAPTION = 80;

  /** The graphs, trees and hierarchies of a view, each under the short line that precedes it. */
  public static List<Figure> all(View view) {
    List<Figure> figures = new ArrayList<>();
    Text above = Text.EMPTY;
    for (Block block : Parts.leaves(view)) {
      if (block instanceof Graph || block instanceof Tree || block instanceof Hierarchy) {
        figures.add(
            new Figure(block, above.toString().length() > LONGEST_CAPTION ? Text.EMPTY : above));
      }
      above = caption(block);
    }
    return figures.size() == 1 ? List.of(new Figure(figures.get(0).picture, Text.EMPTY)) : figures;
  }

  private static Text caption(Block block) {
    if (block instanceof Block.Heading heading) {
      return heading.text();
    }
    return block instanceof Block.Paragraph paragraph ? paragraph.text() : Text.EMPTY;
  }
}
