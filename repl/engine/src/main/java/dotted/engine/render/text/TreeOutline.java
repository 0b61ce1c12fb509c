package dotted.engine.render.text;

import dotted.engine.view.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Sets a tree as an outline, with a chain of only children on one line. A subtree that would be
 * indented too far gets a number, and goes on under that number from the margin.
 */
final class TreeOutline {
  private static final int MOST_LINES = 500;

  /**
   * A node that is yet to be set.
   *
   * @param lead what stands before its label
   * @param guides what stands before the leads of its children
   */
  private record Entry(int node, String lead, String guides) {}

  private final TextTree tree;
  private final int room;
  private final Ink ink;
  private final Deque<Entry> work = new ArrayDeque<>(List.of(new Entry(0, "", "")));
  private final List<Integer> putOff = new ArrayList<>();
  private int shown;

  TreeOutline(TextTree tree, int room, Ink ink) {
    this.tree = tree;
    this.room = room;
    this.ink = ink;
  }

  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    int resumed = 0;
    while (shown < tree.size() && lines.size() < MOST_LINES) {
      if (work.isEmpty()) {
        work.push(new Entry(putOff.get(resumed), "#" + (resumed + 1) + " ", ""));
        resumed++;
        lines.add(Line.EMPTY);
      }
      lines.add(line(work.pop()));
    }
    if (shown < tree.size()) {
      Text cut =
          Text.format(
              "… cut here: {} of the tree's {} nodes are shown. `--format json` gives them all.",
              Text.number(shown),
              Text.number(tree.size()));
      lines.addAll(ink.wrap(cut, "", room));
    }
    return lines;
  }

  private Line line(Entry entry) {
    int node = entry.node();
    int[] children = tree.children(node);
    Line head = ink.paint(entry.lead(), Ink.FAINT).then(tree.label(node));
    Line line = head;
    int chain = 1;
    while (children.length == 1) {
      Line longer = line.then(ink.paint(" ─ ", Ink.FAINT)).then(tree.label(children[0]));
      if (longer.width() > room) {
        break;
      }
      line = longer;
      children = tree.children(children[0]);
      chain++;
    }
    if (children.length > 0 && entry.guides().length() > room / 2) {
      putOff.add(node);
      return head.then(ink.paint(" … #" + putOff.size(), Ink.FAINT));
    }
    shown += chain;
    for (int i = children.length - 1; i >= 0; i--) {
      boolean last = i == children.length - 1;
      String guides = entry.guides();
      work.push(
          new Entry(children[i], guides + (last ? "└─ " : "├─ "), guides + (last ? "   " : "│  ")));
    }
    return line;
  }
}
