package dotted.engine.commands.conflicts;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class ConflictCommands {
  private ConflictCommands() {}

  public static List<Command> all() {
    return List.of(new ConflictsCommand());
  }
}
