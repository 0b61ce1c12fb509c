package dotted.engine.commands.tables;

import dotted.core.budget.Budget;
import dotted.core.grammar.Item;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.core.lr.Automaton;
import dotted.core.lr.Conflict;
import dotted.core.lr.ConflictCounts;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrItem;
import dotted.core.lr.LrTable;
import dotted.core.lr.Row;
import dotted.engine.view.Block;
import dotted.engine.view.Cut;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets the rows of an LR table, and its conflicts.
 *
 * @param label what a state is called, without its I
 */
public record LrTableView(
    LrTable table, IntFunction<String> label, Spelling spelling, Budget budget) {
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_RULES = 60;
  private static final int MOST_CONFLICTS = 24;
  static final int MOST_ITEMS = 4;

  /** "10 states, 1 shift/reduce conflict". */
  public static String counts(LrTable table) {
    return counts(table.stateCount(), table.counts(), table.resolutionCount());
  }

  static String counts(int states, ConflictCounts conflicts, long resolutions) {
    String settled =
        resolutions == 0 ? "" : " (" + Text.number(resolutions) + " settled by precedence)";
    return Text.count(states, "state") + ", " + counts(conflicts) + settled;
  }

  /** "1 shift/reduce conflict", or "no conflicts". */
  public static String counts(ConflictCounts counts) {
    List<String> kinds = new ArrayList<>();
    if (counts.shiftReduce() > 0) {
      kinds.add(Text.count(counts.shiftReduce(), "shift/reduce conflict"));
    }
    if (counts.reduceReduce() > 0) {
      kinds.add(Text.count(counts.reduceReduce(), "reduce/reduce conflict"));
    }
    return kinds.isEmpty() ? "no conflicts" : String.join(" and ", kinds);
  }

  /** Some rows, with the numbered rules at hand. */
  public View withRules(List<Integer> states, boolean whole) {
    List<Production> rules = table.grammar().rules();
    if (rules.size() > MOST_RULES && !whole) {
      rules =
          states.stream()
              .map(table::row)
              .flatMap(
                  row ->
                      row.lookaheads().stream()
                          .flatMap(lookahead -> row.actions(lookahead).stream()))
              .flatMap(
                  action ->
                      action instanceof Action.Reduce reduce
                          ? Stream.of(reduce.production())
                          : Stream.empty())
              .distinct()
              .sorted(Comparator.comparingInt(Production::number))
              .toList();
    }
    return View.of(
        new Block.Beside(List.of(View.of(rows(states, whole)), View.of(spelling.numbered(rules)))));
  }

  /** Some rows. Of a large grammar's columns, a screen gets only those in use. */
  public Table rows(List<Integer> states, boolean whole) {
    List<Symbol> columns =
        table.grammar().symbols().subList(0, table.grammar().symbols().size() - 1);
    if (columns.size() > MOST_COLUMNS && !whole) {
      BitSet used = new BitSet();
      for (int state : states) {
        budget.spend(columns.size());
        table.row(state).lookaheads().forEach(symbol -> used.set(symbol.index()));
        gotos(state).forEach(move -> used.set(move.symbol().index()));
      }
      columns = table.grammar().symbols(used);
    }
    return columns.size() > MOST_COLUMNS && !whole ? listing(states) : grid(states, columns);
  }

  private List<Automaton.Transition> gotos(int state) {
    return table.automaton().transitions(state).stream()
        .filter(move -> !move.symbol().isTerminal())
        .toList();
  }

  private Table grid(List<Integer> states, List<Symbol> symbols) {
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.right("State")));
    symbols.forEach(
        symbol ->
            columns.add(
                new Table.Column(
                    spelling.symbol(symbol),
                    Table.Align.CENTER,
                    symbol.isTerminal() ? "ACTION" : "GOTO")));
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (int state : states) {
      budget.spend(symbols.size());
      Row row = table.row(state);
      List<Table.Cell> cells = new ArrayList<>(List.of(stateCell(state)));
      for (Symbol symbol : symbols) {
        cells.add(symbol.isTerminal() ? actionCell(row.actions(symbol)) : gotoCell(state, symbol));
      }
      rows.add(cells);
    }
    return new Table(Table.Style.MATRIX, columns, rows);
  }

  /** With hundreds of columns nearly every cell is empty, so each row lists what it has. */
  private Table listing(List<Integer> states) {
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (int state : states) {
      Row row = table.row(state);
      List<Text> shifts = new ArrayList<>();
      Map<String, List<Symbol>> others = new LinkedHashMap<>();
      for (Symbol lookahead : row.lookaheads()) {
        List<Action> actions = row.actions(lookahead);
        if (actions.size() == 1 && actions.get(0) instanceof Action.Shift) {
          shifts.add(spelling.text("{} {}", lookahead, entry(actions)));
        } else {
          others
              .computeIfAbsent(
                  actions.size() > 1 ? "[" + entry(actions) + "]" : entry(actions),
                  key -> new ArrayList<>())
              .add(lookahead);
        }
      }
      List<Text> lines =
          new ArrayList<>(shifts.isEmpty() ? List.of() : List.of(some(shifts, state)));
      others.forEach(
          (entry, lookaheads) ->
              lines.add(
                  Text.format(
                      "{} on {}", Text.strong(entry), some(spelling.each(lookaheads), state))));
      Text gotos =
          some(
              gotos(state).stream()
                  .map(move -> spelling.text("{} {}", move.symbol(), label.apply(move.to())))
                  .toList(),
              state);
      rows.add(List.of(stateCell(state), Table.Cell.of(lines), Table.Cell.of(gotos)));
    }
    return new Table(
        Table.Style.LIST,
        List.of(
            Table.Column.right("State"), Table.Column.left("ACTION"), Table.Column.left("GOTO")),
        rows);
  }

  private Text some(List<Text> entries, int state) {
    int most = 8;
    Text shown = Text.join(Text.plain(", "), entries.subList(0, Math.min(most, entries.size())));
    return entries.size() <= most
        ? shown
        : Text.concat(
            shown,
            Text.muted(
                ", … " + (entries.size() - most) + " more in :state I" + label.apply(state)));
  }

  private Table.Cell gotoCell(int state, Symbol nonterminal) {
    int target = table.automaton().successor(state, nonterminal);
    return target == Automaton.NO_STATE ? Table.Cell.EMPTY : stateCell(target);
  }

  private Table.Cell stateCell(int state) {
    return new Table.Cell(List.of(Text.plain(label.apply(state))), false, () -> kernel(state));
  }

  private Table.Cell actionCell(List<Action> actions) {
    if (actions.isEmpty()) {
      return Table.Cell.EMPTY;
    }
    return new Table.Cell(
        List.of(Text.plain(entry(actions))),
        actions.size() > 1,
        () ->
            actions.stream()
                .map(
                    action ->
                        explain(action)
                            + (action instanceof Action.Shift shift
                                ? ":\n" + kernel(shift.state())
                                : ""))
                .collect(Collectors.joining("\n")));
  }

  private String kernel(int state) {
    return table.automaton().kernel(state).stream()
        .limit(MOST_ITEMS * 2)
        .map(item -> spelling.item(item.core()).toString())
        .collect(Collectors.joining("\n"));
  }

  /** A cell's text: s6/r5. */
  public String entry(List<Action> actions) {
    StringJoiner entry = new StringJoiner("/");
    for (Action action : actions) {
      entry.add(
          action instanceof Action.Shift shift
              ? "s" + label.apply(shift.state())
              : Numbering.OWN.action(action));
    }
    return entry.toString();
  }

  /** An action in words: "shift to I6", "reduce by (5) R → L". */
  public Text explain(Action action) {
    return explain(action, label, spelling);
  }

  static Text explain(Action action, IntFunction<String> label, Spelling spelling) {
    if (action instanceof Action.Shift shift) {
      return Text.format("shift to {}", Spelling.state(label.apply(shift.state())));
    }
    return action instanceof Action.Reduce reduce
        ? spelling.text("reduce by ({}) {}", reduce.production().number(), reduce.production())
        : Text.plain("accept");
  }

  /** The conflicts of some states, each with the items that call for its actions. */
  public View conflicts(List<Integer> states, boolean whole) {
    List<Conflict> conflicts = new ArrayList<>();
    int[] inConflict = table.conflictStates();
    for (int state : states) {
      if (Arrays.binarySearch(inConflict, state) >= 0) {
        conflicts.addAll(table.row(state).conflicts());
      }
    }
    List<Block> blocks = new ArrayList<>();
    int most = whole ? conflicts.size() : MOST_CONFLICTS;
    for (Conflict conflict : Cut.first(conflicts, most)) {
      blocks.addAll(conflict(conflict).blocks());
    }
    blocks.addAll(Cut.rest(conflicts, most).blocks());
    if (inConflict.length > 0 && !whole) {
      blocks.add(
          spelling.hint(
              "`:conflicts` gives the cause of each conflict, an example, and what to try."));
    }
    return new View(blocks);
  }

  static String kind(Conflict conflict) {
    if (!conflict.isShiftReduce()) {
      return "Reduce/reduce";
    }
    return conflict.actions().get(0) instanceof Action.Accept ? "Accept/reduce" : "Shift/reduce";
  }

  /** One conflict, with its items. */
  public View conflict(Conflict conflict) {
    ItemSet items = table.automaton().items(conflict.state());
    budget.spend(items.items().size());
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Action action : conflict.actions()) {
      List<Item> callers =
          items.items().stream()
              .map(LrItem::core)
              .filter(item -> conflict.callsFor(item, action))
              .toList();
      List<Text> lines = Cut.lines(callers, MOST_ITEMS, spelling::item);
      rows.add(List.of(Table.Cell.of(Text.strong(entry(List.of(action)))), Table.Cell.of(lines)));
    }

    return View.of(
        spelling.paragraph(
            "{} conflict in {} on {} :",
            kind(conflict),
            Spelling.state(label.apply(conflict.state())),
            conflict.lookahead()),
        Table.bare(rows));
  }
}
