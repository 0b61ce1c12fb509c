package dotted.core.transform;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.sets.FirstSets;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes ε-rules (Aho and Ullman 1972, Algorithm 2.10). If ε is a sentence, one is left: that of a
 * start which stands in no body.
 */
final class EpsilonRules {
  private EpsilonRules() {}

  static Revision remove(Revision revision) {
    if (isFree(revision)) {
      return revision;
    }
    UselessSymbols.requireSentences(revision);
    Grammar grammar = revision.grammar();
    FirstSets first = FirstSets.of(grammar);
    revision.note(
        Reason.NULLABLE,
        Revision.namesOf(grammar.nonterminals().stream().filter(first::isNullable).toList()));
    String start = revision.start();
    boolean onlyEmpty = first.first(grammar.start()).isEmpty();
    boolean keepsEmpty =
        first.isNullable(grammar.start()) && (onlyEmpty || !isUsed(revision, start));
    for (String head : revision.heads()) {
      List<Rule> rules = new ArrayList<>();
      for (Rule rule : revision.rules(head)) {
        for (List<String> body :
            revision.expand(rule.rhs(), s -> choices(grammar.symbol(s), first))) {
          if (body.isEmpty() ? keepsEmpty && head.equals(start) : !body.equals(List.of(head))) {
            rules.add(revision.variant(rule, head, body));
          }
        }
      }
      revision.set(head, rules);
      revision.commit(Reason.OMIT_NULLABLE, head);
    }
    if (first.isNullable(grammar.start()) && !keepsEmpty) {
      revision.restart(List.of(List.of(start), List.of()));
    }
    UselessSymbols.removeRuleless(revision);
    return revision;
  }

  /** A nullable symbol may stay or go; one that derives nothing but ε must go. */
  private static List<List<String>> choices(Symbol symbol, FirstSets first) {
    List<String> itself = List.of(symbol.name());
    if (!first.isNullable(symbol)) {
      return List.of(itself);
    }
    return first.first(symbol).isEmpty() ? List.of(List.of()) : List.of(itself, List.of());
  }

  /** Whether there is no ε-rule, but perhaps that of a start which stands in no body. */
  static boolean isFree(Revision revision) {
    return revision.heads().stream()
        .filter(head -> revision.bodies(head).contains(List.<String>of()))
        .allMatch(head -> head.equals(revision.start()) && !isUsed(revision, head));
  }

  static boolean isUsed(Revision revision, String name) {
    return revision.heads().stream()
        .flatMap(head -> revision.rules(head).stream())
        .anyMatch(rule -> rule.rhs().contains(name));
  }
}
