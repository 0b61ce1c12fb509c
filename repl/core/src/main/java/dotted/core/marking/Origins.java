package dotted.core.marking;

import dotted.core.budget.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Where the differences begin between a claimed set of facts and the least set that some rules
 * allow. A fact that is missing, or there in error, only because of another is no origin.
 *
 * @param missing the absent facts that follow from those claimed, each with its reason
 * @param extra the false facts that follow from no other
 */
record Origins<F, R>(Map<F, R> missing, List<F> extra) {
  /** One application of the rules. */
  interface Rules<F, R> {
    /** A reason for a fact, if it has one whose premises all hold. */
    Optional<R> support(F fact, Predicate<F> holds);
  }

  static <F, R> Origins<F, R> of(Set<F> claimed, Set<F> right, Rules<F, R> rules, Budget budget) {
    Map<F, R> missing = new LinkedHashMap<>();
    for (F fact : right) {
      budget.step();
      if (!claimed.contains(fact)) {
        rules.support(fact, claimed::contains).ifPresent(reason -> missing.put(fact, reason));
      }
    }
    List<F> extra = new ArrayList<>();
    Set<F> doubted = new LinkedHashSet<>();
    for (F fact : claimed) {
      budget.step();
      if (!right.contains(fact)) {
        Predicate<F> others = other -> !other.equals(fact) && claimed.contains(other);
        (rules.support(fact, others).isPresent() ? doubted : extra).add(fact);
      }
    }
    Predicate<F> explained = fact -> claimed.contains(fact) && !doubted.contains(fact);
    while (!doubted.isEmpty()) {
      budget.spend(doubted.size());
      if (!doubted.removeIf(fact -> rules.support(fact, explained).isPresent())) {
        // These hold one another up in a circle, so any of them may be taken for its beginning.
        F first = doubted.iterator().next();
        doubted.remove(first);
        extra.add(first);
      }
    }
    return new Origins<>(missing, extra);
  }
}
