package dotted.core.lr;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.graph.Relation;
import dotted.core.sets.Suffixes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The closure of a kernel with its lookaheads, for sets that are shown. */
final class Closure {
  private Closure() {}

  /**
   * Closes a kernel. Items of one core are joined.
   *
   * @param needsLookaheads whether an item without lookaheads is no item, as in LR(1) but not in
   *     LALR(1), whose states keep all their LR(0) items
   */
  static ItemSet of(Grammar grammar, List<LrItem> kernel, boolean needsLookaheads) {
    Map<Item, BitSet> items = new LinkedHashMap<>();
    for (LrItem item : kernel) {
      BitSet lookaheads = items.computeIfAbsent(item.core(), core -> new BitSet());
      item.lookaheads().forEach(symbol -> lookaheads.set(symbol.index()));
    }
    int kernelSize = items.size();
    BitSet[] follow = follow(grammar, items);
    Expansion expansion = new Expansion(PackedGrammar.of(grammar), needsLookaheads);
    expansion.close(items.keySet().stream().mapToInt(Item::number).toArray());
    for (int i = kernelSize; i < expansion.items.size(); i++) {
      Item item = grammar.item(expansion.items.get(i));
      items.computeIfAbsent(item, core -> new BitSet()).or(follow[item.production().lhs().index()]);
    }
    List<LrItem> closed = new ArrayList<>();
    items.forEach((core, lookaheads) -> closed.add(new LrItem(core, grammar.symbols(lookaheads))));
    return new ItemSet(closed, kernelSize);
  }

  /** For each nonterminal, the lookaheads that the closure gives its initial items. */
  private static BitSet[] follow(Grammar grammar, Map<Item, BitSet> kernel) {
    List<Item> live =
        kernel.keySet().stream()
            .filter(item -> !kernel.getOrDefault(item, new BitSet()).isEmpty())
            .toList();
    Expansion expansion = new Expansion(PackedGrammar.of(grammar), true);
    expansion.close(live.stream().mapToInt(Item::number).toArray());
    List<BitSet> seeds = kernel.values().stream().filter(set -> !set.isEmpty()).toList();
    BitSet[] follow = Relation.emptySets(grammar.symbols().size());
    spread(grammar, expansion, seeds, follow, IntUnaryOperator.identity());
    return follow;
  }

  /**
   * Spreads the lookaheads of a kernel through the closure that an expansion holds.
   *
   * @param follow gets, at the slot of each nonterminal, the lookaheads of its initial items
   */
  static void spread(
      Grammar grammar,
      Expansion expansion,
      List<BitSet> kernel,
      BitSet[] follow,
      IntUnaryOperator slot) {
    PackedGrammar packed = PackedGrammar.of(grammar);
    Suffixes suffixes = Suffixes.of(grammar);
    Relation includes = new Relation(follow.length);
    for (int i = 0; i < expansion.items.size(); i++) {
      int item = expansion.items.get(i);
      if (packed.isNonterminal(packed.next[item])) {
        int next = slot.applyAsInt(packed.next[item]);
        follow[next].or(suffixes.first(item + 1));
        if (suffixes.isNullable(item + 1) && i < kernel.size()) {
          follow[next].or(kernel.get(i));
        } else if (suffixes.isNullable(item + 1)) {
          includes.add(next, slot.applyAsInt(packed.head[item]));
        }
      }
    }
    includes.close(follow);
  }
}
