package dotted.engine.commands.sets;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * FIRST or FOLLOW of some strings of symbols.
 *
 * @param steps what stands above the sets
 */
record SetsResult(String function, List<SetsResult.Entry> entries, Spelling spelling, View steps)
    implements Result {
  private static final int MOST_MEMBERS = 4_000;

  /** One set. */
  record Entry(List<Symbol> of, List<Symbol> terminals, boolean epsilon) {}

  static Text set(Spelling spelling, List<Symbol> terminals, boolean epsilon) {
    List<Text> members = spelling.each(terminals);
    members.addAll(epsilon ? List.of(spelling.empty()) : List.of());
    return Spelling.set(members);
  }

  @Override
  public JsonObject json() {
    JsonObject sets = new JsonObject();
    for (Entry entry : entries) {
      JsonArray members = Json.symbols(entry.terminals());
      if (entry.epsilon()) {
        members.add(Grammar.EPSILON);
      }
      sets.add(
          entry.of().isEmpty()
              ? Grammar.EPSILON
              : entry.of().stream().map(Symbol::name).collect(Collectors.joining(" ")),
          members);
    }
    JsonObject json = Json.kind("sets");
    json.add("sets", sets);
    return json;
  }

  @Override
  public View view() {
    int count = 0;
    for (int members = 0; count < entries.size() && members < MOST_MEMBERS; count++) {
      members += 5 + entries.get(count).terminals().size();
    }
    View view = list(entries.subList(0, count));
    return count == entries.size()
        ? view
        : view.then(
            View.of(
                spelling.hint(
                    "These are {} of {} sets. `:{} NAME` gives one, and `:export` writes all to a file.",
                    count,
                    Text.number(entries.size()),
                    function.toLowerCase(Locale.ROOT))));
  }

  @Override
  public View wholeView() {
    return list(entries);
  }

  private View list(List<Entry> shown) {
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Entry entry : shown) {
      rows.add(
          Table.row(
              Text.format("{}({})", function, spelling.string(entry.of())),
              Text.concat(Text.sign("= "), set(spelling, entry.terminals(), entry.epsilon()))));
    }
    return steps.then(
        View.of(
            new Table(
                Table.Style.BARE, List.of(Table.Column.right(""), Table.Column.left("")), rows)));
  }
}
