package dotted.core.transform;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.lint.Recursion;
import dotted.core.sets.Usefulness;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Removes left recursion (Aho et al., Algorithm 4.19), substituting only among nonterminals that
 * are left-recursive through one another.
 *
 * <p>The algorithm is sure to work only without cycles and ε-rules, but those are mostly harmless.
 * So it is tried on the grammar as it is, then without cycles, and only then without ε-rules.
 */
final class LeftRecursion {
  private LeftRecursion() {}

  /** The heads are taken in the order given, before the others that they recur through. */
  static Revision remove(Revision untouched, List<String> heads) {
    Grammar grammar = untouched.grammar();
    Recursion recursion = Recursion.left(grammar);
    Set<Symbol> targets = new LinkedHashSet<>();
    heads.stream().map(grammar::symbol).forEach(targets::add);
    targets.retainAll(recursion.nonterminals());
    if (targets.isEmpty()) {
      return untouched;
    }
    List.copyOf(targets).stream()
        .map(head -> recursion.component(head).get(0))
        .distinct()
        .forEach(leader -> targets.addAll(recursion.component(leader)));
    List<String> order = Revision.namesOf(targets);
    boolean barren = !targets.stream().allMatch(Usefulness.of(grammar)::isProductive);
    Supplier<Revision> begin =
        () -> {
          Revision revision = untouched.afresh();
          if (barren) {
            UselessSymbols.removeUnproductive(revision);
          }
          return revision;
        };
    Revision revision = begin.get();
    if (Collections.disjoint(targets, Recursion.cyclic(grammar).nonterminals())
        || removeCycles(revision, order)) {
      Set<String> made = eliminate(revision, order, true);
      if (Collections.disjoint(made, names(Recursion.left(revision.grammar())))) {
        return revision;
      }
    }
    revision = begin.get();
    revision.note(Reason.EPSILON_FIRST, order.stream().filter(revision.heads()::contains).toList());
    EpsilonRules.remove(revision);
    UselessSymbols.removeUnproductive(revision);
    removeCycles(revision, order);
    eliminate(revision, order, true);
    return revision;
  }

  /** Removes cycles of unit rules, and says whether that leaves none through these heads. */
  private static boolean removeCycles(Revision revision, List<String> heads) {
    Set<String> cyclic = names(Recursion.cyclic(revision.grammar()));
    if (!cyclic.isEmpty()) {
      revision.note(Reason.CYCLES_FIRST, List.copyOf(cyclic));
      UnitRules.removeCycles(revision);
    }
    return Collections.disjoint(names(Recursion.cyclic(revision.grammar())), heads);
  }

  private static Set<String> names(Recursion recursion) {
    return new LinkedHashSet<>(Revision.namesOf(recursion.nonterminals()));
  }

  /**
   * The algorithm itself. Returns the heads and their new tails.
   *
   * @param nullableTails whether a tail ends by an ε-rule, or each rule comes with and without it
   */
  static Set<String> eliminate(Revision revision, List<String> heads, boolean nullableTails) {
    Grammar grammar = revision.grammar();
    Recursion recursion = Recursion.left(grammar);
    Map<Symbol, List<String>> done = new HashMap<>();
    Set<String> made = new HashSet<>(heads);
    for (String head : heads) {
      if (revision.rules(head).isEmpty()) {
        continue;
      }
      Symbol leader = recursion.component(grammar.symbol(head)).get(0);
      List<String> earlier = done.computeIfAbsent(leader, key -> new ArrayList<>());
      for (String other : earlier) {
        revision.budget.spend(revision.rules(head).size());
        if (revision.rules(head).stream().anyMatch(rule -> Revision.begins(rule, other))) {
          revision.substitute(head, other);
        }
      }
      if (revision.rules(head).stream().anyMatch(rule -> Revision.begins(rule, head))) {
        made.add(removeImmediate(revision, head, nullableTails));
      }
      earlier.add(head);
    }
    return made;
  }

  /** A → A α | β becomes A → β A' and A' → α A' | ε. */
  private static String removeImmediate(Revision revision, String head, boolean nullableTail) {
    String tail = revision.place(revision.names.primed(head), head);
    List<Rule> bases = new ArrayList<>();
    List<Rule> repeats = new ArrayList<>();
    for (boolean withTail : nullableTail ? List.of(true) : List.of(false, true)) {
      List<String> end = withTail ? List.of(tail) : List.of();
      for (Rule rule : revision.rules(head)) {
        if (Revision.begins(rule, head)) {
          repeats.add(new Rule(tail, Revision.join(Revision.tail(rule.rhs(), 1), end)));
        } else {
          bases.add(withTail ? new Rule(head, Revision.join(rule.rhs(), end)) : rule);
        }
      }
    }
    if (nullableTail) {
      repeats.add(new Rule(tail, List.of()));
    }
    revision.set(head, bases);
    revision.set(tail, repeats);
    revision.commit(Reason.IMMEDIATE_RECURSION, head, tail);
    return tail;
  }
}
