package dotted.engine.commands.items;

import com.google.gson.JsonObject;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.core.lr.Automaton;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrTable;
import dotted.core.lr.Row;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.command.Argument;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Methods;
import dotted.engine.command.Operand;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.commands.tables.LrTableView;
import dotted.engine.commands.tables.LrkTableView;
import dotted.engine.view.Block;
import dotted.engine.view.Cut;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Numbering;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** {@code :state}, which also serves the inspection of a state. */
final class StateCommand implements Command {
  private static final int MOST_ADDED = 60;
  private static final int MOST_SOURCES = 20;

  @Override
  public Usage usage() {
    return new Usage(
            "state",
            Topic.ITEMS,
            "STATE",
            "one state: its items, actions, ways in and shortest prefix")
        .explain(
            "The actions are those of the current method; until one is named, of SLR(1) if that has no conflicts, else of LALR(1).")
        .flag("all", "the whole closure, however long")
        .methodOptions()
        .completes(Operand.STATE)
        .example("assignments", ":state I2\n:state --lr1 I2");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Method method = Methods.forItems(arguments, context);
    Argument name = arguments.next("a state, such as I2");
    arguments.end();
    Numbering numbering = context.numbering(method);
    ShownSet state =
        ShownSet.state(
            method, name.state(method, ShownSet.stateCount(method, context), numbering), context);
    Function<Boolean, View> actions = actions(state, arguments, context);
    List<Symbol> prefix = state.shortestPrefix(context);
    List<Integer> sources =
        state.predecessors(context).stream().map(numbering::shown).sorted().toList();
    Function<Boolean, View> view =
        whole ->
            items(state, numbering, context.spelling(), whole)
                .then(waysIn(prefix, sources, context.spelling()))
                .then(actions.apply(whole));
    return Result.of(
        () -> {
          JsonObject json = state.json(numbering);
          json.add("prefix", Json.symbols(prefix));
          json.add("from", Json.numbers(sources));
          return json;
        },
        () -> view.apply(arguments.flag("all")),
        () -> view.apply(true));
  }

  /** The view of a state's actions, given whether to leave nothing out. */
  private static Function<Boolean, View> actions(
      ShownSet state, Arguments arguments, Context context) {
    Method method = state.method();
    if (method.k() > 1) {
      LrkTableView table = LrkTableView.of(method, context);
      return whole -> table.actions(state.state(), whole);
    }
    Grammar grammar = context.grammar();
    Numbering numbering = context.numbering(method);
    boolean named =
        method.equals(arguments.methodOption().orElse(context.workspace().current().method()));
    Method ofActions =
        named
            ? method
            : LrTable.of(grammar, Method.SLR, context.budget()).counts().total() == 0
                ? Method.SLR
                : Method.LALR;
    LrTableView table =
        new LrTableView(
            LrTable.of(grammar, ofActions, context.budget()),
            each -> Integer.toString(numbering.shown(each)),
            context.spelling(),
            context.budget());
    return whole ->
        actions(table, state.state()).then(table.conflicts(List.of(state.state()), true));
  }

  private static View items(ShownSet state, Numbering numbering, Spelling spelling, boolean whole) {
    Text title = Text.format("{}  ({} items)", numbering.name(state.state()), state.method());
    ItemSet set = state.set();
    if (whole || set.added().size() <= MOST_ADDED) {
      return View.of(state.list(title, spelling, true));
    }
    return View.of(
        state.list(title, spelling, false),
        spelling.hint(
            "The closure adds {}; `:state --all I{}` shows them.",
            Text.count(set.added().size(), "item"),
            numbering.shown(state.state())));
  }

  private static View waysIn(List<Symbol> prefix, List<Integer> sources, Spelling spelling) {
    if (prefix.isEmpty()) {
      return View.of(spelling.paragraph("This is the start state."));
    }

    return View.of(
        Table.bare(
            List.of(
                Table.row(
                    Text.plain("Reached"),
                    spelling.text(
                        "on {} from {}",
                        prefix.get(prefix.size() - 1),
                        Cut.prose(sources, MOST_SOURCES, Spelling::state, "and"))),
                Table.row(Text.plain("Shortest prefix"), spelling.string(prefix)))));
  }

  private static View actions(LrTableView view, int state) {
    Spelling spelling = view.spelling();
    Row row = view.table().row(state);
    Map<List<Action>, List<Symbol>> lookaheads = new LinkedHashMap<>();
    row.lookaheads()
        .forEach(
            lookahead ->
                lookaheads
                    .computeIfAbsent(row.actions(lookahead), actions -> new ArrayList<>())
                    .add(lookahead));
    List<List<Table.Cell>> rows = new ArrayList<>();
    lookaheads.forEach(
        (actions, on) ->
            rows.add(
                List.of(
                    Table.Cell.of(spelling.string(on)),
                    new Table.Cell(
                        actions.stream().map(view::explain).toList(),
                        actions.size() > 1,
                        () -> ""))));
    for (Automaton.Transition move : view.table().automaton().transitions(state)) {
      if (!move.symbol().isTerminal()) {
        rows.add(
            Table.row(
                spelling.symbol(move.symbol()),
                Text.format("go to {}", Spelling.state(view.label().apply(move.to())))));
      }
    }
    List<Text> settled =
        row.resolutions().stream()
            .map(
                resolution ->
                    spelling.text(
                        "on {} against ({}) {}: {}",
                        resolution.lookahead(),
                        resolution.production().number(),
                        resolution.production(),
                        resolution.outcome().name().toLowerCase(Locale.ROOT)))
            .toList();
    return View.of(Table.list(rows, "On", view.table().method() + " action"))
        .then(
            settled.isEmpty()
                ? View.of()
                : View.of(
                    spelling.paragraph("Settled by precedence:"), new Block.Lines(settled, true)));
  }
}
