package dotted.engine.commands.tables;

import com.google.gson.JsonObject;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.ll.LlTable;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;

/** The LL(1) table. */
record LlTableResult(LlTable table, Spelling spelling) implements Result {
  @Override
  public JsonObject json() {
    JsonObject cells = new JsonObject();
    for (Symbol nonterminal : table.grammar().nonterminals()) {
      JsonObject row = new JsonObject();
      for (Symbol lookahead : table.grammar().lookaheads()) {
        List<Production> cell = table.cell(nonterminal, lookahead);
        if (!cell.isEmpty()) {
          row.add(lookahead.name(), Json.numbers(cell.stream().map(Production::number).toList()));
        }
      }
      cells.add(nonterminal.name(), row);
    }
    JsonObject json = Json.kind("llTable", Method.LL1);
    json.add("cells", cells);
    return json;
  }

  @Override
  public View view() {
    Grammar grammar = table.grammar();
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.left("")));
    grammar
        .lookaheads()
        .forEach(
            lookahead ->
                columns.add(new Table.Column(spelling.symbol(lookahead), Table.Align.LEFT, "")));
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Symbol nonterminal : grammar.nonterminals()) {
      List<Table.Cell> row = new ArrayList<>(List.of(Table.Cell.of(spelling.symbol(nonterminal))));
      for (Symbol lookahead : grammar.lookaheads()) {
        List<Production> cell = table.cell(nonterminal, lookahead);
        row.add(
            new Table.Cell(
                cell.stream().map(spelling::production).toList(), cell.size() > 1, () -> ""));
      }
      rows.add(row);
    }
    return View.of(
        spelling.heading("LL(1) table: {}", Text.count(table.conflicts().size(), "conflict")),
        new Table(Table.Style.MATRIX, columns, rows));
  }
}
