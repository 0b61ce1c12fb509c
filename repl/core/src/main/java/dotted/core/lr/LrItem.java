package dotted.core.lr;

import dotted.core.grammar.Item;
import dotted.core.grammar.Symbol;
import java.util.List;

/**
 * An item with all its lookaheads, as books abbreviate it: [C → • c C, c/d].
 *
 * @param lookaheads in column order; none in an LR(0) item
 */
public record LrItem(Item core, List<Symbol> lookaheads) {
  public LrItem {
    lookaheads = List.copyOf(lookaheads);
  }
}
