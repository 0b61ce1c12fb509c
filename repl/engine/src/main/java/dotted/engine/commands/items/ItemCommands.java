package dotted.engine.commands.items;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class ItemCommands {
  private ItemCommands() {}

  public static List<Command> all() {
    return List.of(
        new ClosureCommand(),
        new GotoCommand(),
        new ItemsCommand(),
        new StateCommand(),
        new MergeCommand(),
        new RenumberCommand());
  }
}
