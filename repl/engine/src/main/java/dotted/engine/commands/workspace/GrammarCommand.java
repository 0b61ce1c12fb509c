package dotted.engine.commands.workspace;

import dotted.engine.answer.Result;
import dotted.engine.command.Argument;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Operand;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Block;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Setting;
import dotted.engine.workspace.Settings;
import dotted.engine.workspace.Sheet;
import java.util.Optional;

final class GrammarCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("grammar", Topic.WORKSPACE, "NAME", "begin a grammar afresh")
        .explain(
            "The rules that follow are its rules. Other grammars stay in the workspace; one of the same name is emptied, which `:undo` takes back.")
        .option("split", "MODE", "auto, on or off: as `:set split`, for this grammar")
        .completes(Operand.GRAMMAR)
        .example("", ":grammar pairs\nS -> ( S ) S | ε");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Sheet sheet = context.workspace().blank(arguments.next("a name").text());
    Optional<Argument> split = arguments.option("split");
    if (split.isPresent()) {
      String mode = split.get().oneOf("way of splitting", Setting.SPLIT.choices());
      sheet =
          context
              .workspace()
              .blank(sheet.name(), Settings.DEFAULT.with(Setting.SPLIT, mode).splitting());
    }
    context.workspace().put(sheet);
    String name = sheet.name();
    return Result.of(
        GrammarResult.of(context)::json,
        () ->
            View.of(
                new Block.Paragraph(
                    Text.muted("The rules that follow go to the grammar " + name + "."))));
  }
}
