package dotted.engine.render.text;

import dotted.engine.view.Block;
import dotted.engine.view.Graph;
import dotted.engine.view.Hierarchy;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;

/** Says in text what other formats draw: automata, and the hierarchy of classes. */
final class TextPictures {
  private TextPictures() {}

  /** Each state with its items and the arrows that leave it. */
  static Block graph(Graph graph) {
    List<View> states = new ArrayList<>();
    for (int i = 0; i < graph.nodes().size(); i++) {
      List<List<Table.Cell>> arrows = new ArrayList<>();
      for (Graph.Edge edge : graph.edges()) {
        if (edge.from() == i) {
          arrows.add(
              Table.row(
                  Text.format("on {}", edge.label()),
                  Text.format("to {}", graph.nodes().get(edge.to()).items().title())));
        }
      }
      states.add(View.of(graph.nodes().get(i).items(), Table.bare(arrows)));
    }
    return new Block.Beside(states);
  }

  /** Each chain of classes, with those that hold the grammar picked out. */
  static Block hierarchy(Hierarchy hierarchy) {
    return new Block.Lines(List.of(chain(hierarchy.bottomUp()), chain(hierarchy.topDown())), false);
  }

  private static Text chain(List<Hierarchy.Region> regions) {
    List<Text> names = new ArrayList<>();
    for (Hierarchy.Region region : regions) {
      Text name = Text.plain(region.method().toString());
      names.add(
          switch (region.membership()) {
            case IN -> name.marked();
            case OUT -> name;
            case UNDECIDED -> Text.format("{}?", name);
          });
    }
    return Text.join(Text.sign(" ⊂ "), names);
  }
}
