package dotted.engine.commands.tables;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class TableCommands {
  private TableCommands() {}

  public static List<Command> all() {
    return List.of(new TableCommand(), new SummaryCommand());
  }
}
