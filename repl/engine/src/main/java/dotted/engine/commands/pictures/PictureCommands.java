package dotted.engine.commands.pictures;

import dotted.engine.command.Command;
import java.util.List;

/** The commands of this package. */
public final class PictureCommands {
  private PictureCommands() {}

  public static List<Command> all() {
    return List.of(new NfaCommand(), new AutomatonCommand(), new ExportCommand());
  }
}
