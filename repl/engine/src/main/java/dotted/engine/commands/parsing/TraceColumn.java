package dotted.engine.commands.parsing;

import dotted.core.parse.ParseStep;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import java.util.function.Function;

/** A column of a trace, or a line of a frame: one aspect of a step. */
record TraceColumn(String heading, Table.Align align, Function<ParseStep, Text> text) {
  static TraceColumn left(String heading, Function<ParseStep, Text> text) {
    return new TraceColumn(heading, Table.Align.LEFT, text);
  }

  static TraceColumn right(String heading, Function<ParseStep, Text> text) {
    return new TraceColumn(heading, Table.Align.RIGHT, text);
  }
}
