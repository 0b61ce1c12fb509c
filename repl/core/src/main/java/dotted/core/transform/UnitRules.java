package dotted.core.transform;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.lint.Recursion;
import dotted.core.transform.Change.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Replaces rules A → B by the rules that B leads to (Aho and Ullman 1972, Algorithm 2.11). */
final class UnitRules {
  private UnitRules() {}

  static Revision remove(Revision revision, List<String> heads) {
    return remove(revision, heads, (head, target) -> true);
  }

  /** Removes just the unit rules that lie on cycles. */
  static Revision removeCycles(Revision revision) {
    Grammar grammar = revision.grammar();
    Recursion cycles = Recursion.cyclic(grammar);
    Function<String, Symbol> leader = name -> cycles.component(grammar.symbol(name)).get(0);
    return remove(
        revision,
        revision.heads(),
        (head, target) -> leader.apply(head).equals(leader.apply(target)));
  }

  private static Revision remove(
      Revision revision, List<String> heads, BiPredicate<String, String> goes) {
    Map<String, List<Rule>> original = new HashMap<>();
    revision.heads().forEach(head -> original.put(head, revision.rules(head)));
    for (String head : heads) {
      Set<String> reached = new LinkedHashSet<>(List.of(head));
      List<Rule> rules = new ArrayList<>();
      Deque<Rule> work = new ArrayDeque<>(revision.rules(head));
      while (!work.isEmpty()) {
        revision.budget.step();
        Rule rule = work.pop();
        List<Rule> theirs = rule.rhs().size() == 1 ? original.get(rule.rhs().get(0)) : null;
        if (theirs == null || !goes.test(head, rule.rhs().get(0))) {
          rules.add(Revision.retitled(rule, head, rule.rhs()));
        } else if (reached.add(rule.rhs().get(0))) {
          for (int i = theirs.size() - 1; i >= 0; i--) {
            work.push(theirs.get(i));
          }
        }
      }
      if (!rules.equals(revision.rules(head))) {
        revision.set(head, rules);
        revision.commit(Reason.UNIT_RULES, List.copyOf(reached));
      }
    }
    UselessSymbols.removeRuleless(revision);
    return revision;
  }
}
