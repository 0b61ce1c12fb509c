package dotted.engine.commands.workspace;

import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Operand;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;

final class UseCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("use", Topic.WORKSPACE, "NAME", "switch to another grammar")
        .explain("Its method, its state numbers and the analyses made of it are as you left them.")
        .completes(Operand.GRAMMAR)
        .example("expressions", ":example dangling-else\n:use expressions");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    context.workspace().put(context.sheet(arguments.next("the name of a grammar")));
    return GrammarResult.of(context);
  }
}
