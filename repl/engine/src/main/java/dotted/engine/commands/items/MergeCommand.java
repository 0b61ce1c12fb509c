package dotted.engine.commands.items;

import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;

final class MergeCommand implements Command {

  @Override
  public Usage usage() {
    return new Usage(
            "merge",
            Topic.ITEMS,
            "",
            "the LR(1) states by core, and the table that merging them gives")
        .explain(
            "States with one core become one, named after its members: I36 is I3 with I6. The result is the LALR(1) table, which `:table lalr` gives under the LR(0) numbers. Merging can add reduce/reduce conflicts; those are listed.")
        .flag("all", "every merged state and the table, however large")
        .example("merging", ":merge");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    arguments.end();
    return new MergeResult(context).wholeIf(arguments.flag("all"));
  }
}
