package dotted.core.parse;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.core.lr.LrTable;
import java.util.List;

/**
 * What an LR parser asks of its table. State 0 is the start. A lookahead is a string of {@link #k}
 * terminals, or a shorter one that ends in a single end marker.
 */
public interface ActionTable {
  static ActionTable of(LrTable table) {
    return new CachedRows(table);
  }

  Grammar grammar();

  /** The length of a lookahead: at least 1, since even LR(0) looks at what it shifts. */
  int k();

  /** A cell: the shift or accept first, then the reductions by rule number; none for an error. */
  List<Action> actions(int state, List<Symbol> lookahead);

  /** Whether it is {@code %nonassoc} that leaves a cell with no action. */
  default boolean isForbidden(int state, List<Symbol> lookahead) {
    return false;
  }

  /** The lookaheads that have an action, in any order. */
  List<List<Symbol>> lookaheads(int state);

  /** GOTO on a nonterminal, or {@link dotted.core.lr.Automaton#NO_STATE}. */
  int successor(int state, Symbol nonterminal);
}
