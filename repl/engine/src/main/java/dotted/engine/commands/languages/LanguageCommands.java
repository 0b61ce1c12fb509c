package dotted.engine.commands.languages;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class LanguageCommands {
  private LanguageCommands() {}

  public static List<Command> all() {
    return List.of(
        new LintCommand(),
        new DescentCommand(),
        new SentencesCommand(),
        new EquivCommand(),
        new TransformCommand());
  }
}
