package dotted.core.parse;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.core.lr.LrTable;
import dotted.core.lr.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link LrTable} that keeps the rows and cells which a parse has visited. */
final class CachedRows implements ActionTable {
  private record Cached(Row row, List<@Nullable List<Action>> cells) {}

  private final LrTable table;
  private final @Nullable Cached[] rows;

  CachedRows(LrTable table) {
    this.table = table;
    rows = new Cached[table.stateCount()];
  }

  private Cached cached(int state) {
    Cached cached = rows[state];
    if (cached == null) {
      int columns = grammar().lookaheads().size();
      cached = new Cached(table.row(state), new ArrayList<>(Collections.nCopies(columns, null)));
      rows[state] = cached;
    }
    return cached;
  }

  @Override
  public Grammar grammar() {
    return table.grammar();
  }

  @Override
  public int k() {
    return 1;
  }

  @Override
  public List<Action> actions(int state, List<Symbol> lookahead) {
    Cached cached = cached(state);
    Symbol next = lookahead.get(0);
    List<Action> cell = cached.cells.get(next.index());
    if (cell == null) {
      cell = cached.row.isForbidden(next) ? List.of() : List.copyOf(cached.row.actions(next));
      cached.cells.set(next.index(), cell);
    }
    return cell;
  }

  @Override
  public boolean isForbidden(int state, List<Symbol> lookahead) {
    return cached(state).row.isForbidden(lookahead.get(0));
  }

  @Override
  public List<List<Symbol>> lookaheads(int state) {
    Row row = cached(state).row;
    return row.lookaheads().stream().filter(a -> !row.isForbidden(a)).map(List::of).toList();
  }

  @Override
  public int successor(int state, Symbol nonterminal) {
    return table.automaton().successor(state, nonterminal);
  }
}
