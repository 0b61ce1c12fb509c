package dotted.engine.commands.workspace;

import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.View;

final class QuitCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("quit", Topic.WORKSPACE, "", "leave the shell, or end a script")
        .explain("Ctrl-D does the same. In a notebook it only ends the cell.")
        .example("", ":quit");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    arguments.end();
    context.host().quit();
    return Result.of(() -> Json.kind("quit"), View::of);
  }
}
