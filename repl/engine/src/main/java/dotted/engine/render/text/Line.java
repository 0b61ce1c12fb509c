package dotted.engine.render.text;

import dotted.engine.view.Table;
import java.util.ArrayList;
import java.util.List;

/** A line for the terminal, and the columns that it takes: its text may hold colour codes. */
record Line(String text, int width) {
  static final Line EMPTY = new Line("", 0);

  static Line of(String plain) {
    return new Line(plain, DisplayWidth.of(plain));
  }

  static Line spaces(int count) {
    return new Line(" ".repeat(Math.max(0, count)), Math.max(0, count));
  }

  static Line join(List<Line> parts) {
    StringBuilder text = new StringBuilder();
    int width = 0;
    for (Line part : parts) {
      text.append(part.text);
      width += part.width;
    }
    return new Line(text.toString(), width);
  }

  static int widest(List<Line> lines) {
    int width = 0;
    for (Line line : lines) {
      width = Math.max(width, line.width);
    }
    return width;
  }

  /** Lines after a label, those below the first indented by its width. */
  static List<Line> hang(Line label, List<Line> lines) {
    List<Line> hung = new ArrayList<>();
    for (Line line : lines) {
      hung.add((hung.isEmpty() ? label : spaces(label.width)).then(line));
    }
    return hung;
  }

  Line then(Line more) {
    return new Line(text + more.text, width + more.width);
  }

  Line pad(int columns, Table.Align align) {
    int spare = columns - width;
    int left =
        switch (align) {
          case LEFT -> 0;
          case CENTER -> spare / 2;
          case RIGHT -> spare;
        };
    return spaces(left).then(this).then(spaces(spare - left));
  }
}
