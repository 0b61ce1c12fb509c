package dotted.core.sets;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** The least set of symbols that holds a seed, and the head of each rule whose body it holds. */
final class Marking {
  private Marking() {}

  static BitSet close(Grammar grammar, BitSet seed) {
    BitSet marked = (BitSet) seed.clone();
    int[] missing = new int[grammar.productions().size()];
    // The occurrences of each symbol are chained through the numbers of the items after them.
    int[] lastUse = new int[grammar.symbols().size()];
    int[] earlierUse = new int[grammar.itemCount()];
    Deque<Production> ready = new ArrayDeque<>();
    for (Production production : grammar.productions()) {
      for (int i = 0; i < production.length(); i++) {
        int symbol = production.rhs().get(i).index();
        if (!seed.get(symbol)) {
          int use = production.item(i + 1).number();
          missing[production.number()]++;
          earlierUse[use] = lastUse[symbol];
          lastUse[symbol] = use;
        }
      }
      if (missing[production.number()] == 0) {
        ready.add(production);
      }
    }
    while (!ready.isEmpty()) {
      int head = ready.remove().lhs().index();
      for (int use = marked.get(head) ? 0 : lastUse[head]; use != 0; use = earlierUse[use]) {
        Production user = grammar.item(use).production();
        if (--missing[user.number()] == 0) {
          ready.add(user);
        }
      }
      marked.set(head);
    }
    return marked;
  }
}
