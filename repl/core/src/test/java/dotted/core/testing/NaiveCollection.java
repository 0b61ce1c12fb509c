package dotted.core.testing;

import dotted.core.grammar.Item;
import dotted.core.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The book's collection of sets of items, for items with any kind of lookahead. */
final class NaiveCollection {
  private NaiveCollection() {}

  /** Adds all that the first of the states leads to, and a row of GOTO for each. */
  static <E> void complete(
      List<Set<E>> states,
      List<Map<Symbol, Integer>> gotos,
      Function<E, Item> core,
      UnaryOperator<E> advance,
      Function<List<E>, Set<E>> closure) {
    Map<Set<E>, Integer> numbers = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      Map<Symbol, List<E>> moved = new LinkedHashMap<>();
      for (E entry : states.get(i)) {
        if (!core.apply(entry).isComplete()) {
          moved
              .computeIfAbsent(core.apply(entry).next(), symbol -> new ArrayList<>())
              .add(advance.apply(entry));
        }
      }
      Map<Symbol, Integer> row = new HashMap<>();
      moved.forEach(
          (symbol, kernel) -> {
            Set<E> next = closure.apply(kernel);
            if (numbers.putIfAbsent(next, states.size()) == null) {
              states.add(next);
            }
            row.put(symbol, numbers.get(next));
          });
      gotos.add(row);
    }
  }
}
