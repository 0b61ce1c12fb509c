package dotted.core.sets;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.core.graph.Relation;
import java.util.BitSet;

/** FOLLOW, as sets of symbol indices. Each set returned is the caller's own. */
public final class FollowSets {
  private final BitSet[] follow;

  private FollowSets(Grammar grammar) {
    Suffixes suffixes = Suffixes.of(grammar);
    follow = Relation.emptySets(grammar.symbols().size());
    follow[grammar.augmentedStart().index()].set(grammar.endMarker().index());
    Relation ends = new Relation(follow.length);
    for (int item = 0; item < grammar.itemCount(); item++) {
      Symbol next = grammar.item(item).next();
      if (next != null && !next.isTerminal()) {
        follow[next.index()].or(suffixes.first(item + 1));
        if (suffixes.isNullable(item + 1)) {
          ends.add(next.index(), grammar.item(item).production().lhs().index());
        }
      }
    }
    ends.close(follow);
  }

  public static FollowSets of(Grammar grammar) {
    return grammar.analysis(FollowSets.class, "", () -> new FollowSets(grammar));
  }

  public BitSet follow(Symbol nonterminal) {
    return (BitSet) follow[nonterminal.index()].clone();
  }
}
