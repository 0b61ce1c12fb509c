package dotted.engine.commands.derivations;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class DerivationCommands {
  private DerivationCommands() {}

  public static List<Command> all() {
    return List.of(
        new TreesCommand(),
        new DeriveCommand(),
        new HandleCommand(),
        new ViableCommand(),
        new AmbiguousCommand());
  }
}
