package dotted.engine.commands.workspace;

import com.google.gson.JsonObject;
import dotted.core.grammar.Grammar;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

final class GrammarsCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("grammars", Topic.WORKSPACE, "", "list the grammars of the workspace")
        .example("expressions", ":grammars");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    List<Sheet> sheets = context.workspace().sheets();
    String current = context.workspace().current().name();
    return Result.of(() -> json(sheets, current), () -> view(sheets, current, context.spelling()));
  }

  private static JsonObject json(List<Sheet> sheets, String current) {
    JsonObject json = Json.kind("grammars");
    json.add("grammars", Json.strings(sheets.stream().map(Sheet::name).toList()));
    json.addProperty("current", sheets.isEmpty() ? null : current);
    return json;
  }

  private static View view(List<Sheet> sheets, String current, Spelling spelling) {
    if (sheets.isEmpty()) {
      return View.of(
          spelling.paragraph("There is no grammar yet. Type a rule, or take one with `:example`."));
    }
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Optional<Grammar> grammar = sheet.source().grammar();
      rows.add(
          Table.row(
              sheet.name().equals(current)
                  ? Text.strong(sheet.name() + " (in use)")
                  : Text.plain(sheet.name()),
              Text.plain(Text.number(grammar.map(made -> made.rules().size()).orElse(0))),
              grammar.map(made -> spelling.symbol(made.start())).orElse(Text.EMPTY),
              Text.plain(Objects.toString(sheet.method(), ""))));
    }
    return View.of(Table.list(rows, "Grammar", "Rules", "Start", "Method"));
  }
}
