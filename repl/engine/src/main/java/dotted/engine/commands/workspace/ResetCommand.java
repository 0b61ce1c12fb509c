package dotted.engine.commands.workspace;

import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Text;

final class ResetCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("reset", Topic.WORKSPACE, "", "empty the workspace")
        .explain(
            "Every grammar, every setting and the history of edits are forgotten, so this cannot be undone.")
        .example("expressions", ":reset");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    context.workspace().reset();
    return Result.message("reset", Text.plain("The workspace is empty."));
  }
}
