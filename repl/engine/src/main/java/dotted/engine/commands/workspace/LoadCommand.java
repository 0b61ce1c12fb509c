package dotted.engine.commands.workspace;

import dotted.engine.answer.Result;
import dotted.engine.command.Argument;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Operand;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;

final class LoadCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("load", Topic.WORKSPACE, "FILE", "read a grammar, a script or a yacc file")
        .explain(
            "A yacc file, or a file that begins with rules, becomes a grammar named after the file. A script's commands are answered as it runs. If any statement fails, the workspace stays as it was.")
        .completes(Operand.FILE)
        .example("expressions", ":save work.dotted\n:reset\n:load work.dotted");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Argument file = arguments.file();
    context.host().load(file.path(), file.place());
    return GrammarResult.of(context);
  }
}
