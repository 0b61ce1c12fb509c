package dotted.engine.commands.lookahead;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class LookaheadCommands {
  private LookaheadCommands() {}

  public static List<Command> all() {
    return List.of(new WhyCommand(), new LookaheadsCommand(), new ClassifyCommand());
  }
}
