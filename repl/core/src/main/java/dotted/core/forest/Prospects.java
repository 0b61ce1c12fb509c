package dotted.core.forest;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Symbol;
import dotted.core.sets.FirstSets;
import dotted.core.sets.FollowSets;
import java.util.BitSet;

/** The terminals that may come next at each item. A parser need not keep it before any other. */
final class Prospects {
  private final BitSet[] byItem;

  private Prospects(Grammar grammar) {
    FirstSets first = FirstSets.of(grammar);
    FollowSets follow = FollowSets.of(grammar);
    byItem = new BitSet[grammar.itemCount()];
    for (int number = byItem.length - 1; number >= 0; number--) {
      Item item = grammar.item(number);
      Symbol next = item.next();
      byItem[number] = next == null ? follow.follow(item.production().lhs()) : first.first(next);
      if (next != null && first.isNullable(next)) {
        byItem[number].or(byItem[number + 1]);
      }
    }
  }

  static Prospects of(Grammar grammar) {
    return grammar.analysis(Prospects.class, "", () -> new Prospects(grammar));
  }

  boolean allows(Item item, Symbol terminal) {
    return byItem[item.number()].get(terminal.index());
  }
}
