package dotted.engine.commands.teaching;

import dotted.engine.command.Command;
import dotted.engine.commands.teaching.generate.GenerateCommand;
import java.util.List;

/** The commands of this package. */
public final class TeachingCommands {
  private TeachingCommands() {}

  public static List<Command> all() {
    return List.of(new CheckCommand(), new ExerciseCommand(), new GenerateCommand());
  }
}
