package dotted.engine.commands.sets;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class SetCommands {
  private SetCommands() {}

  public static List<Command> all() {
    return List.of(new NullableCommand(), new FirstCommand(), new FollowCommand());
  }
}
