package dotted.engine.commands.tables;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dotted.core.lr.Automaton;
import dotted.core.lr.LrTable;
import dotted.core.lr.Row;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.command.Context;
import dotted.engine.view.Spelling;
import dotted.engine.view.View;
import dotted.engine.workspace.Numbering;
import java.util.List;

/** Some rows of an LR table, with the rules beside them and their conflicts below. */
record LrTableResult(LrTable table, StateWindow window, Numbering numbering, Context context)
    implements Result {
  @Override
  public JsonObject json() {
    JsonArray actions = new JsonArray();
    JsonArray gotos = new JsonArray();
    for (int state : window.chosen()) {
      Row row = table.row(state);
      JsonObject action = new JsonObject();
      row.lookaheads()
          .forEach(
              lookahead ->
                  action.add(
                      lookahead.name(),
                      Json.strings(
                          row.actions(lookahead).stream().map(numbering::action).toList())));
      JsonObject targets = new JsonObject();
      for (Automaton.Transition move : table.automaton().transitions(state)) {
        if (!move.symbol().isTerminal()) {
          targets.addProperty(move.symbol().name(), numbering.shown(move.to()));
        }
      }
      actions.add(action);
      gotos.add(targets);
      context.budget().spend(1 + action.size());
    }
    JsonObject json = Json.kind("table", table.method());
    json.add("states", Json.numbers(window.chosen().stream().map(numbering::shown).toList()));
    json.add("action", actions);
    json.add("goto", gotos);
    return json;
  }

  @Override
  public View view() {
    return describe(window.shown(), false).then(window.hint(":table"));
  }

  @Override
  public View wholeView() {
    return describe(window.chosen(), true);
  }

  private View describe(List<Integer> states, boolean whole) {
    Spelling spelling = context.spelling();
    LrTableView view =
        new LrTableView(
            table, state -> Integer.toString(numbering.shown(state)), spelling, context.budget());
    View heading =
        View.of(spelling.heading("{} table: {}", table.method(), LrTableView.counts(table)));
    return states.isEmpty()
        ? heading
        : heading.then(view.withRules(states, whole)).then(view.conflicts(states, whole));
  }
}
