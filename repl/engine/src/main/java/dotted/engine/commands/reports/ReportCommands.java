package dotted.engine.commands.reports;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class ReportCommands {
  private ReportCommands() {}

  public static List<Command> all() {
    return List.of(new ReportCommand(), new DiffCommand());
  }
}
