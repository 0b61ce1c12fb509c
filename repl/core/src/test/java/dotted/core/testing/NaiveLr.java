package dotted.core.testing;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Method;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The LR constructions as the book states them: whole sets, and one item for each lookahead. */
public final class NaiveLr {
  /** An LR(1) item, or an LR(0) item if the lookahead is empty. */
  public record Entry(Item core, String lookahead) {}

  public final List<Set<Entry>> states = new ArrayList<>();
  public final List<Map<Symbol, Integer>> gotos = new ArrayList<>();
  private final Grammar grammar;
  private final Method method;
  private final NaiveSets sets;

  public NaiveLr(Grammar grammar, Method method) {
    this.grammar = grammar;
    this.method = method;
    sets = new NaiveSets(grammar);
    states.add(closure(List.of(new Entry(grammar.item(0), method.equals(Method.LR1) ? "$" : ""))));
    NaiveCollection.complete(
        states,
        gotos,
        Entry::core,
        entry -> new Entry(entry.core().advance(), entry.lookahead()),
        this::closure);
    if (method.equals(Method.LALR)) {
      merge(new NaiveLr(grammar, Method.LR1));
    }
  }

  private Set<Entry> closure(List<Entry> kernel) {
    List<Entry> list = new ArrayList<>(kernel);
    Set<Entry> set = new LinkedHashSet<>(kernel);
    for (int i = 0; i < list.size(); i++) {
      Entry entry = list.get(i);
      if (!entry.core().isComplete()) {
        Set<String> lookaheads =
            entry.lookahead().isEmpty()
                ? sets.first(List.of())
                : sets.first(entry.core().advance().after());
        if (lookaheads.remove("ε")) {
          lookaheads.add(entry.lookahead());
        }
        for (Production production : grammar.alternatives(entry.core().next())) {
          lookaheads.stream()
              .map(b -> new Entry(production.item(0), b))
              .filter(set::add)
              .forEach(list::add);
        }
      }
    }
    return set;
  }

  /** Each LR(0) state takes the items of the LR(1) states that the same prefixes lead to. */
  private void merge(NaiveLr canonical) {
    Deque<List<Integer>> work = new ArrayDeque<>(List.of(List.of(0, 0)));
    Set<List<Integer>> seen = new HashSet<>();
    states.replaceAll(LinkedHashSet::new);
    while (!work.isEmpty()) {
      List<Integer> pair = work.remove();
      if (seen.add(pair)) {
        states.get(pair.get(0)).addAll(canonical.states.get(pair.get(1)));
        canonical
            .gotos
            .get(pair.get(1))
            .forEach((symbol, to) -> work.add(List.of(gotos.get(pair.get(0)).get(symbol), to)));
      }
    }
  }

  /** ACTION, with no precedence: {@code s5}, {@code r2} and {@code acc}. */
  public Set<String> actions(int state, Symbol lookahead) {
    Set<String> actions = new TreeSet<>();
    if (gotos.get(state).containsKey(lookahead)) {
      actions.add("s" + gotos.get(state).get(lookahead));
    }
    for (Entry entry : states.get(state)) {
      Production production = entry.core().production();
      if (entry.core().isComplete() && reducesOn(entry, lookahead.name())) {
        actions.add(production.number() == 0 ? "acc" : "r" + production.number());
      }
    }
    return actions;
  }

  private boolean reducesOn(Entry entry, String lookahead) {
    Production production = entry.core().production();
    if (production.number() == 0) {
      return lookahead.equals("$");
    }
    return method.equals(Method.SLR)
        ? sets.follow.get(production.lhs()).contains(lookahead)
        : method.equals(Method.LR0) || entry.lookahead().equals(lookahead);
  }
}
