package dotted.core.transform;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.sets.FirstSets;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Chomsky normal form, in the order of Hopcroft, Motwani and Ullman, section 7.1. */
final class Chomsky {
  /** A rule with more nullable symbols is split first, or its variants would be too many. */
  private static final int MOST_NULLABLE = 4;

  private final Revision revision;
  private final Map<List<String>, String> pairs = new HashMap<>();

  private Chomsky(Revision revision) {
    this.revision = revision;
  }

  static Revision normalise(Revision revision) {
    if (hasForm(
        revision,
        body -> isTerminals(revision, body, true) || isTerminals(revision, body, false, false))) {
      return revision;
    }
    UselessSymbols.remove(revision);
    Grammar grammar = revision.grammar();
    FirstSets first = FirstSets.of(grammar);
    new Chomsky(revision)
        .split(
            body ->
                body.stream().map(grammar::symbol).filter(first::isNullable).count()
                    > MOST_NULLABLE);
    simplify(revision);
    TerminalNames.introduce(revision, 0);
    new Chomsky(revision).split(body -> true);
    return revision;
  }

  private static boolean isTerminals(Revision revision, List<String> body, Boolean... pattern) {
    return body.stream().map(s -> !revision.isNonterminal(s)).toList().equals(List.of(pattern));
  }

  /** Whether every body has some form, but for an ε-rule that keeps ε in the language. */
  static boolean hasForm(Revision revision, Predicate<List<String>> form) {
    return EpsilonRules.isFree(revision)
        && revision.heads().stream()
            .flatMap(head -> revision.bodies(head).stream())
            .allMatch(body -> body.isEmpty() || form.test(body));
  }

  /** What both normal forms begin with: no ε-rules, no unit rules, no useless symbols. */
  static void simplify(Revision revision) {
    EpsilonRules.remove(revision);
    UnitRules.remove(revision, revision.heads());
    UselessSymbols.remove(revision);
  }

  private void split(Predicate<List<String>> chosen) {
    for (String head : revision.heads()) {
      revision.rewrite(
          head,
          rule -> List.of(rule.rhs().size() > 2 && chosen.test(rule.rhs()) ? split(rule) : rule));
      revision.commit(Reason.SPLIT, head);
    }
  }

  /** A → X Y Z becomes A → X A1 and A1 → Y Z. Rules that end alike share their links. */
  private Rule split(Rule rule) {
    List<String> body = rule.rhs();
    int unlinked = body.size() - 2;
    String rest = body.get(unlinked + 1);
    while (unlinked > 0 && pairs.containsKey(List.of(body.get(unlinked), rest))) {
      rest = Objects.requireNonNull(pairs.get(List.of(body.get(unlinked--), rest)));
    }
    List<String> links = new ArrayList<>();
    while (links.size() < unlinked) {
      links.add(revision.place(revision.names.indexed(rule.lhs()), rule.lhs()));
    }
    links.add(rest);
    for (int i = 1; i <= unlinked; i++) {
      List<String> pair = List.of(body.get(i), links.get(i));
      pairs.put(pair, links.get(i - 1));
      revision.set(links.get(i - 1), List.of(new Rule(links.get(i - 1), pair)));
    }
    return new Rule(rule.lhs(), List.of(body.get(0), links.get(0)));
  }
}
