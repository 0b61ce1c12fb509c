package dotted.core.parse;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.ll.LlTable;
import java.util.List;

/** An {@link LlTable}, in which a row's number is the index of its nonterminal. */
record NonterminalRows(LlTable table) implements PredictTable {
  @Override
  public Grammar grammar() {
    return table.grammar();
  }

  @Override
  public int k() {
    return 1;
  }

  @Override
  public int startRow() {
    return grammar().start().index();
  }

  @Override
  public int childRow(int row, Production production, int index) {
    return production.rhs().get(index).index();
  }

  @Override
  public List<Production> cell(int row, List<Symbol> lookahead) {
    return table.cell(grammar().symbol(row), lookahead.get(0));
  }

  @Override
  public List<List<Symbol>> lookaheads(int row) {
    return grammar().lookaheads().stream()
        .map(List::of)
        .filter(a -> !cell(row, a).isEmpty())
        .toList();
  }
}
