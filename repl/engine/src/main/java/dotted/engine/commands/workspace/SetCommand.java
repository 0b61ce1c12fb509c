package dotted.engine.commands.workspace;

import com.google.gson.JsonObject;
import dotted.core.budget.Limit;
import dotted.core.grammar.Grammar;
import dotted.core.notation.Typography;
import dotted.engine.answer.Failure;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.command.Argument;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.files.Encodings;
import dotted.engine.view.Block;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Setting;
import dotted.engine.workspace.Settings;
import dotted.engine.workspace.Sheet;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

final class SetCommand implements Command {
  private static final String LIMIT = "limit";

  /** Other spellings of names and values, for keyboards without ε or ⊣. */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "end-marker",
          "end",
          "endmarker",
          "end",
          "marker",
          "end",
          "empty",
          "epsilon",
          "splitting",
          "split",
          "-|",
          "⊣",
          "lambda",
          "λ",
          "eps",
          "ε",
          "limits",
          LIMIT,
          "separate",
          "apart");

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      names.add(setting.id());
    }
    names.add(LIMIT);
    return names;
  }

  private static List<String> limitNames() {
    List<String> names = new ArrayList<>();
    for (Limit limit : Limit.values()) {
      names.add(Settings.id(limit));
    }
    return names;
  }

  @Override
  public Usage usage() {
    Usage usage =
        new Usage(
                "set",
                Topic.WORKSPACE,
                "[NAME VALUE]",
                "show or change a course's habits, and the limits")
            .explain(
                "Alone, it lists every setting with its values. `:set limit NAME N` changes a limit. JSON keeps `$` and `ε` whatever is set.\n`:set split` reads the grammar in use again, and holds for those begun later.")
            .flag("later", "with `split`: leave the grammar in use as it is")
            .completes(names())
            .completes(limitNames())
            .example("parentheses", ":set end #\n:set epsilon λ\n:follow");
    for (Setting setting : Setting.values()) {
      usage.completes(setting.choices());
    }
    return usage;
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    if (!arguments.hasNext()) {
      return result(context.settings(), List.of(Setting.values()), List.of(Limit.values()));
    }
    String name = respelt(arguments.next("a setting")).oneOf("setting", names());
    if (name.equals(LIMIT)) {
      return setLimit(arguments, context);
    }
    Setting setting = Setting.valueOf(name.toUpperCase(Locale.ROOT));
    if (arguments.hasNext() && setting == Setting.ENCODING) {
      context.workspace().set(context.settings().with(encoding(arguments.next("an encoding"))));
    } else if (arguments.hasNext()) {
      Argument typed = respelt(arguments.next("a value"));
      String value =
          typed.text().equals("epsilon") && setting == Setting.EPSILON
              ? Grammar.EPSILON
              : typed.oneOf("value of " + name + " called", setting.choices());
      context.workspace().set(context.settings().with(setting, value));
      Sheet sheet = context.workspace().current();
      if (setting == Setting.SPLIT
          && !arguments.flag("later")
          && context.workspace().sheet(sheet.name()).isPresent()) {
        return Edits.applyTyped(
            sheet.with(sheet.source().draft().with(context.settings().splitting())), context);
      }
    }
    return result(context.settings(), List.of(setting), List.of());
  }

  private static Charset encoding(Argument name) {
    return Encodings.named(name.text())
        .orElseThrow(
            () ->
                Failure.unknown(
                    name.place(),
                    "there is no encoding " + name.text(),
                    name.text(),
                    Setting.ENCODING.choices(),
                    ":set lists the common ones."));
  }

  private static Result setLimit(Arguments arguments, Context context) {
    if (!arguments.hasNext()) {
      return result(context.settings(), List.of(), List.of(Limit.values()));
    }
    String name = arguments.next("a limit").oneOf(LIMIT, limitNames());
    Limit limit = Limit.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    if (arguments.hasNext()) {
      context
          .workspace()
          .set(
              context
                  .settings()
                  .with(
                      limit,
                      arguments
                          .next("a number")
                          .number(
                              1,
                              limit == Limit.SEARCH
                                  ? Long.MAX_VALUE / 1024
                                  : Integer.MAX_VALUE / 2)));
    }
    return result(context.settings(), List.of(), List.of(limit));
  }

  private static Argument respelt(Argument word) {
    String plain = Typography.fold(word.text());
    return new Argument(SPELLINGS.getOrDefault(plain, plain), word.place());
  }

  private static Result result(Settings settings, List<Setting> shown, List<Limit> limits) {
    return Result.of(() -> json(settings), () -> view(settings, shown, limits));
  }

  private static JsonObject json(Settings settings) {
    JsonObject values = new JsonObject();
    Arrays.stream(Setting.values())
        .forEach(setting -> values.addProperty(setting.id(), settings.get(setting)));
    JsonObject limits = new JsonObject();
    Arrays.stream(Limit.values())
        .forEach(limit -> limits.addProperty(Settings.id(limit), settings.get(limit)));
    JsonObject json = Json.kind("settings");
    json.add("settings", values);
    json.add("limits", limits);
    return json;
  }

  private static View view(Settings settings, List<Setting> shown, List<Limit> limits) {
    if (shown.size() + limits.size() == 1) {
      return View.of(
          new Block.Paragraph(
              shown.isEmpty()
                  ? Text.format(
                      "The limit is {} {}.",
                      Text.number(settings.get(limits.get(0))),
                      Settings.unit(limits.get(0)))
                  : Text.format(
                      "`{}` is set to `{}`.", shown.get(0).id(), settings.get(shown.get(0)))));
    }
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Setting setting : shown) {
      rows.add(
          List.of(
              Table.Cell.of(Text.code(setting.id())),
              Table.Cell.of(Text.strong(settings.get(setting))),
              Table.Cell.of(
                  List.of(
                      Text.plain(setting.meaning()),
                      Text.muted(String.join(" | ", setting.choices()))))));
    }
    for (Limit limit : limits) {
      rows.add(
          Table.row(
              Text.code(LIMIT + " " + Settings.id(limit)),
              Text.strong(Text.number(settings.get(limit))),
              Text.plain(Settings.unit(limit))));
    }
    return View.of(Table.list(rows, "Setting", "Value", "Meaning"));
  }
}
