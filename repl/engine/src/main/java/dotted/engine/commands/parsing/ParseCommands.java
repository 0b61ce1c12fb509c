package dotted.engine.commands.parsing;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class ParseCommands {
  private ParseCommands() {}

  public static List<Command> all() {
    return List.of(new ParseCommand(), new StepCommand(), new TreeCommand(), new EvalCommand());
  }
}
