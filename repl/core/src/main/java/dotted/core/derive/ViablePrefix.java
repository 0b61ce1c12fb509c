package dotted.core.derive;

import dotted.core.grammar.Item;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Automaton;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrItem;
import java.util.ArrayList;
import java.util.List;

/**
 * A string of symbols, run through an LR automaton. The state that a viable prefix leads to holds
 * just the items that are valid for it (Knuth 1965).
 *
 * @param path state 0, and the state after each symbol as long as there is a transition
 * @param items those of the last state of the path: valid for the longest viable prefix
 */
public record ViablePrefix(List<Symbol> symbols, List<Integer> path, ItemSet items) {
  public ViablePrefix {
    symbols = List.copyOf(symbols);
    path = List.copyOf(path);
  }

  public static ViablePrefix of(Automaton automaton, List<Symbol> symbols) {
    List<Integer> path = new ArrayList<>(List.of(0));
    int state = 0;
    for (Symbol symbol : symbols) {
      int next = automaton.successor(state, symbol);
      if (next == Automaton.NO_STATE) {
        break;
      }
      state = next;
      path.add(state);
    }
    return new ViablePrefix(symbols, path, automaton.items(state));
  }

  public boolean isViable() {
    return viableLength() == symbols.size();
  }

  /** The length of the longest prefix of the symbols that is viable. */
  public int viableLength() {
    return path.size() - 1;
  }

  /** The state of the longest viable prefix. */
  public int state() {
    return path.get(viableLength());
  }

  /** The productions whose bodies are a handle at the end of the longest viable prefix. */
  public List<Production> handles() {
    return items.items().stream()
        .map(LrItem::core)
        .filter(Item::isComplete)
        .map(Item::production)
        .toList();
  }

  /** Whether it is viable and ends in a whole handle. */
  public boolean isReducible() {
    return isViable() && !handles().isEmpty();
  }
}
