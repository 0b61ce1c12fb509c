package dotted.core.transform;

import dotted.core.grammar.Grammar;
import dotted.core.sets.Usefulness;
import dotted.core.transform.Change.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Removes what takes part in no sentence (Hopcroft, Motwani and Ullman, section 7.1.1). */
final class UselessSymbols {
  private UselessSymbols() {}

  /** The unproductive go first, since their going may leave others unreachable. */
  static Revision remove(Revision revision) {
    removeUnproductive(revision);
    removeUnreachable(revision, revision.heads());
    return revision;
  }

  static void requireSentences(Revision revision) {
    Grammar grammar = revision.grammar();
    if (!Usefulness.of(grammar).isProductive(grammar.start())) {
      throw new Inapplicable(Obstacle.EMPTY_LANGUAGE);
    }
  }

  static void removeUnproductive(Revision revision) {
    requireSentences(revision);
    Grammar grammar = revision.grammar();
    Usefulness usefulness = Usefulness.of(grammar);
    List<String> barren =
        revision.heads().stream().filter(h -> !usefulness.isProductive(grammar.symbol(h))).toList();
    Set<String> gone = new HashSet<>(barren);
    for (String head : revision.heads()) {
      revision.rewrite(head, r -> Collections.disjoint(gone, r.rhs()) ? List.of(r) : List.of());
    }
    revision.commit(Reason.UNPRODUCTIVE, barren);
  }

  /** Removes those candidates that neither the start nor any other nonterminal reaches. */
  static void removeUnreachable(Revision revision, Collection<String> candidates) {
    Set<String> lost = new LinkedHashSet<>(candidates);
    lost.remove(revision.start());
    Deque<String> work = new ArrayDeque<>(revision.heads());
    work.removeIf(lost::contains);
    while (!work.isEmpty()) {
      for (List<String> body : revision.bodies(work.pop())) {
        body.stream().filter(lost::remove).forEachOrdered(work::push);
      }
    }
    lost.removeIf(head -> revision.rules(head).isEmpty());
    lost.forEach(head -> revision.set(head, List.of()));
    revision.commit(Reason.UNREACHABLE, List.copyOf(lost));
  }

  /** Drops the rules that use a nonterminal without rules, which would else become a terminal. */
  static void removeRuleless(Revision revision) {
    Map<String, Set<String>> users = new LinkedHashMap<>();
    for (String head : revision.heads()) {
      revision.bodies(head).stream()
          .flatMap(List::stream)
          .filter(revision::isNonterminal)
          .forEach(used -> users.computeIfAbsent(used, key -> new LinkedHashSet<>()).add(head));
    }
    List<String> gone = new ArrayList<>(users.keySet());
    gone.removeIf(name -> !revision.rules(name).isEmpty());
    for (int i = 0; i < gone.size(); i++) {
      String name = gone.get(i);
      for (String user : users.getOrDefault(name, Set.of())) {
        boolean hadRules = !revision.rules(user).isEmpty();
        revision.rewrite(user, rule -> rule.rhs().contains(name) ? List.of() : List.of(rule));
        if (hadRules && revision.rules(user).isEmpty()) {
          gone.add(user);
        }
      }
    }
    revision.commit(Reason.NO_RULES_LEFT, gone);
    if (revision.rules(revision.start()).isEmpty()) {
      throw new Inapplicable(Obstacle.EMPTY_LANGUAGE);
    }
  }
}
