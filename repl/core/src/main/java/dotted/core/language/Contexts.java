package dotted.core.language;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;

/** For each useful nonterminal, the sentential form around it that derives the least besides. */
final class Contexts {
  private record Offer(long around, Item item) {}

  private final Map<Symbol, Item> parents = new HashMap<>();

  private Contexts(Grammar grammar) {
    Shortest shortest = Shortest.of(grammar);
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingLong(Offer::around).thenComparingInt(o -> o.item().number()));
    offers.add(new Offer(0, grammar.production(0).item(0)));
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      Symbol head = Objects.requireNonNull(offer.item().next());
      if (parents.putIfAbsent(head, offer.item()) != null) {
        continue;
      }
      for (Production production : grammar.alternatives(head)) {
        long whole = Shortest.plus(offer.around(), shortest.length(production.rhs()));
        for (int dot = 0; whole != Shortest.NONE && dot < production.length(); dot++) {
          Symbol child = production.rhs().get(dot);
          if (!child.isTerminal()) {
            offers.add(new Offer(whole - shortest.length(child), production.item(dot)));
          }
        }
      }
    }
  }

  static Contexts of(Grammar grammar) {
    return grammar.analysis(Contexts.class, "", () -> new Contexts(grammar));
  }

  /** That form with the body of a production in place of its head; nothing if that is useless. */
  Optional<List<Symbol>> formUsing(Production production, Budget budget) {
    if (!parents.containsKey(production.lhs())) {
      return Optional.empty();
    }
    Deque<Symbol> form = new ArrayDeque<>(production.rhs());
    Item parent = parents.get(production.lhs());
    while (parent != null) {
      budget.spend(parent.production().length());
      List<Symbol> siblings = parent.production().rhs();
      for (int i = parent.dot() - 1; i >= 0; i--) {
        form.push(siblings.get(i));
      }
      form.addAll(siblings.subList(parent.dot() + 1, siblings.size()));
      parent = parents.get(parent.production().lhs());
    }
    return Optional.of(List.copyOf(form));
  }
}
