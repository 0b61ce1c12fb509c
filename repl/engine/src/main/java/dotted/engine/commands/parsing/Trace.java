package dotted.engine.commands.parsing;

import dotted.core.parse.ParseStep;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The steps of a parse as a table. Feed it each step, with its number. */
final class Trace {
  private final BitSet shown;
  private final StepWindow window;
  private final List<TraceColumn> columns;
  private final List<List<Table.Cell>> rows = new ArrayList<>();

  Trace(StepWindow window, List<TraceColumn> columns) {
    this.window = window;
    this.columns = columns;
    shown = window.shown();
  }

  void add(ParseStep step, int number) {
    if (!shown.get(number)) {
      return;
    }
    if (!rows.isEmpty() && !shown.get(number - 1)) {
      rows.add(Collections.nCopies(columns.size() + 1, Table.Cell.of(Configurations.MORE)));
    }
    List<Table.Cell> row = new ArrayList<>(List.of(Table.Cell.of(Text.muted("" + number))));
    columns.forEach(column -> row.add(Table.Cell.of(column.text().apply(step))));
    rows.add(row);
  }

  View view() {
    List<Table.Column> headings = new ArrayList<>(List.of(Table.Column.right("")));
    for (TraceColumn column : columns) {
      headings.add(new Table.Column(Text.plain(column.heading()), column.align(), ""));
    }
    return View.of(new Table(Table.Style.LIST, headings, rows)).then(new View(window.hint()));
  }
}
