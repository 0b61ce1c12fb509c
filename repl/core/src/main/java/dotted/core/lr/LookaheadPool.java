package dotted.core.lr;

import dotted.core.graph.IntList;
import dotted.core.graph.TupleTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Interns sets of terminals, so that an LR(1) state is a few numbers and a union is looked up. */
final class LookaheadPool {
  private final List<BitSet> sets = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final TupleTable pairs = new TupleTable();
  private final IntList unions = new IntList();
  private final int[] pair = new int[2];

  LookaheadPool() {
    intern(new BitSet());
  }

  /** The number of a set, which the pool may keep. The empty set is 0. */
  int intern(BitSet set) {
    Integer known = numbers.putIfAbsent(set, sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  BitSet get(int number) {
    return sets.get(number);
  }

  int union(int a, int b) {
    if (a == b || a == 0) {
      return b;
    }
    pair[0] = Math.min(a, b);
    pair[1] = Math.max(a, b);
    int known = pairs.intern(pair, 2);
    if (known == unions.size()) {
      BitSet union = (BitSet) get(a).clone();
      union.or(get(b));
      unions.add(intern(union));
    }
    return unions.get(known);
  }
}
