package dotted.engine.render.text;

import dotted.engine.view.Block;
import dotted.engine.view.Glyphs;
import dotted.engine.view.Graph;
import dotted.engine.view.Hierarchy;
import dotted.engine.view.ItemList;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.Tree;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Renders a view as text. */
public final class TextRenderer implements Block.Visitor<List<Line>> {
  private static final int GUTTER = 4;

  /** Prose is hard to read in lines as long as a wide terminal's. */
  private static final int MEASURE = 100;

  private final TextOptions options;
  private final Ink ink;

  private TextRenderer(TextOptions options) {
    this.options = options;
    ink = new Ink(options);
  }

  /** The view, with no line break at its end. */
  public static String render(View view, TextOptions options) {
    StringJoiner text = new StringJoiner("\n");
    for (Line line : new TextRenderer(options).stack(view)) {
      text.add(line.text().stripTrailing());
    }
    return text.toString();
  }

  private List<Line> stack(View view) {
    List<Line> lines = new ArrayList<>();
    Block above = null;
    for (Block block : view.blocks()) {
      List<Line> more = block.accept(this);
      if (!more.isEmpty()) {
        if (above != null && !belongTogether(above, block)) {
          lines.add(Line.EMPTY);
        }
        lines.addAll(more);
        above = block;
      }
    }
    return lines;
  }

  private static boolean belongTogether(Block above, Block below) {
    boolean display =
        below instanceof Block.Lines
            || below instanceof Block.Pointer
            || (below instanceof Table table && table.style() == Table.Style.BARE);
    boolean leadsIn =
        above instanceof Block.Paragraph paragraph && paragraph.text().toString().endsWith(":");
    if (above instanceof Block.Heading) {
      return display || below instanceof Block.Paragraph;
    } else if (above instanceof Block.Note) {
      return below instanceof Block.Note || below instanceof Block.Pointer;
    } else if (above instanceof Block.Pointer) {
      return below instanceof Block.Note;
    }
    return leadsIn && display;
  }

  private int measure() {
    return options.width() == 0 ? options.limit() : Math.min(MEASURE, options.limit());
  }

  @Override
  public List<Line> heading(Block.Heading heading) {
    return ink.wrap(heading.text(), Ink.BOLD, measure());
  }

  @Override
  public List<Line> paragraph(Block.Paragraph paragraph) {
    return ink.wrap(paragraph.text(), "", measure());
  }

  @Override
  public List<Line> note(Block.Note note) {
    String style =
        switch (note.kind()) {
          case ERROR -> Ink.RED;
          case WARNING, DOUBT -> Ink.YELLOW;
          case NOTE, HINT -> Ink.BOLD;
        };
    Line label = ink.paint(note.kind().label() + ": ", style);
    return Line.hang(label, ink.wrap(note.text(), "", measure() - label.width()));
  }

  @Override
  public List<Line> lines(Block.Lines lines) {
    Line label = Line.of(lines.bulleted() ? " - " : " ");
    List<Line> set = new ArrayList<>();
    for (Text text : lines.lines()) {
      set.addAll(
          Line.hang(
              label,
              ink.wrap(
                  text, "", (lines.bulleted() ? measure() : options.limit()) - label.width())));
    }
    return set;
  }

  @Override
  public List<Line> code(Block.Code code) {
    return Glyphs.visibleLines(code.text()).lines().map(Line::of).toList();
  }

  @Override
  public List<Line> pointer(Block.Pointer pointer) {
    Line before = Line.spaces(2).then(ink.line(pointer.before()));
    Line at = ink.line(pointer.at(), Ink.RED);
    // The caret goes under the row of the terminal that the place falls in.
    int limit = options.limit();
    boolean fits = before.width() + at.width() + ink.line(pointer.after()).width() <= limit;
    Line caret =
        Line.spaces(before.width() % limit)
            .then(ink.paint("^".repeat(Math.max(1, at.width())), Ink.RED));
    return List.of(
        before.then(at).then(fits ? ink.line(pointer.after()) : ink.paint("…", "")), caret);
  }

  @Override
  public List<Line> beside(Block.Beside beside) {
    List<Line> lines = new ArrayList<>();
    List<Line> row = new ArrayList<>();
    List<List<Line>> columns = beside.views().stream().map(this::stack).toList();
    // Many views look best on a grid; a few are packed.
    int pitch = columns.size() > 2 ? columns.stream().mapToInt(Line::widest).max().orElse(0) : 0;
    int offset = 0;
    for (List<Line> column : columns) {
      int width = Math.max(pitch, Line.widest(column));
      if (offset > 0 && offset + width > options.room()) {
        lines.addAll(row);
        lines.add(Line.EMPTY);
        row.clear();
        offset = 0;
      }
      for (int i = 0; i < column.size(); i++) {
        if (i == row.size()) {
          row.add(Line.EMPTY);
        }
        row.set(i, row.get(i).pad(offset, Table.Align.LEFT).then(column.get(i)));
      }
      offset += width + GUTTER;
    }
    lines.addAll(row);
    return lines;
  }

  @Override
  public List<Line> fold(Block.Fold fold) {
    List<Line> lines = new ArrayList<>(ink.wrap(fold.title(), Ink.BOLD, measure()));
    lines.addAll(
        Line.hang(Line.spaces(2), new TextRenderer(options.narrowed(2)).stack(fold.view())));
    return lines;
  }

  @Override
  public List<Line> frames(Block.Frames frames) {
    return stack(new View(List.copyOf(frames.frames())));
  }

  @Override
  public List<Line> table(Table table) {
    return table.columns().isEmpty() ? List.of() : new TextTable(table, options).lines();
  }

  @Override
  public List<Line> itemList(ItemList items) {
    List<ItemList.Entry> entries = new ArrayList<>(items.kernel());
    entries.addAll(items.added());
    int heads = entries.stream().mapToInt(entry -> ink.line(entry.head()).width()).max().orElse(0);
    List<Line> kernel = entries(items.kernel(), heads);
    List<Line> added = entries(items.added(), heads);
    List<Line> lines =
        new ArrayList<>(
            items.title().isEmpty() ? List.of() : ink.wrap(items.title(), Ink.BOLD, measure()));
    lines.addAll(kernel);
    if (!kernel.isEmpty() && !added.isEmpty()) {
      int width = Math.min(40, Math.max(Line.widest(kernel), Line.widest(added)) - 2);
      lines.add(Line.spaces(2).then(ink.paint("─".repeat(width), Ink.FAINT)));
    }
    lines.addAll(added);
    return lines;
  }

  private List<Line> entries(List<ItemList.Entry> entries, int heads) {
    List<Line> lines = new ArrayList<>();
    for (ItemList.Entry entry : entries) {
      Line label =
          Line.spaces(2)
              .then(ink.line(entry.head()).pad(heads, Table.Align.RIGHT))
              .then(ink.line(Spelling.ARROW));
      Text body =
          entry.lookaheads().isEmpty()
              ? entry.body()
              : Text.concat(entry.body(), Text.sign(",  "), entry.lookaheads());
      lines.addAll(
          Line.hang(label, ink.wrap(body, "", Math.max(20, options.limit() - label.width()))));
    }
    return lines;
  }

  @Override
  public List<Line> tree(Tree tree) {
    return TextTree.lines(tree, options);
  }

  @Override
  public List<Line> graph(Graph graph) {
    return TextPictures.graph(graph).accept(this);
  }

  @Override
  public List<Line> hierarchy(Hierarchy hierarchy) {
    return TextPictures.hierarchy(hierarchy).accept(this);
  }
}
