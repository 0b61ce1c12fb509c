package dotted.core.transform;

import dotted.core.grammar.FreshNames;
import dotted.core.transform.Change.Reason;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Moves the alternatives that some nonterminals share to a new one. Each rule that used them gains
 * a variant with it, so that an LR parser need not choose between them.
 */
final class Factoring {
  private Factoring() {}

  /** With no names, takes the first nonterminals that share a body. */
  static Revision factor(Revision revision, List<String> names) {
    if (names.size() == 1) {
      throw new Inapplicable(Obstacle.TOO_FEW_SYMBOLS);
    }
    List<String> owners = names.isEmpty() ? firstSharers(revision) : names;
    Set<List<String>> shared = new HashSet<>(revision.bodies(owners.get(0)));
    owners.forEach(owner -> shared.retainAll(new HashSet<>(revision.bodies(owner))));
    if (shared.isEmpty()) {
      return revision;
    }
    String common = revision.place(name(revision, owners), owners.get(owners.size() - 1));
    revision.set(
        common,
        revision.rules(owners.get(0)).stream()
            .filter(rule -> shared.contains(rule.rhs()))
            .map(rule -> Revision.retitled(rule, common, rule.rhs()))
            .toList());
    for (String owner : owners) {
      revision.rewrite(owner, rule -> shared.contains(rule.rhs()) ? List.of() : List.of(rule));
    }
    List<String> subjects = Revision.join(List.of(common), owners);
    revision.commit(Reason.SHARED_ALTERNATIVES, subjects);
    Function<String, List<List<String>>> choices =
        s -> owners.contains(s) ? List.of(List.of(s), List.of(common)) : List.of(List.of(s));
    for (String head : revision.heads()) {
      revision.rewrite(
          head,
          rule ->
              revision.expand(rule.rhs(), choices).stream()
                  .map(body -> Revision.retitled(rule, head, body))
                  .toList());
    }
    revision.commit(Reason.VARIANTS, subjects);
    if (owners.contains(revision.start())) {
      revision.restart(choices.apply(revision.start()));
    }
    UselessSymbols.removeRuleless(revision);
    return revision;
  }

  private static List<String> firstSharers(Revision revision) {
    Map<List<String>, Set<String>> owners = new LinkedHashMap<>();
    for (String head : revision.heads()) {
      for (List<String> body : revision.bodies(head)) {
        owners.computeIfAbsent(body, key -> new LinkedHashSet<>()).add(head);
      }
    }
    return owners.entrySet().stream()
        .filter(entry -> !entry.getKey().isEmpty() && entry.getValue().size() > 1)
        .map(entry -> List.copyOf(entry.getValue()))
        .findFirst()
        .orElseThrow(() -> new Inapplicable(Obstacle.NOTHING_TO_DO));
  }

  /** The next free capital among one-letter names, and else {@code this_or_that}. */
  private static String name(Revision revision, List<String> owners) {
    if (owners.stream().allMatch(owner -> owner.matches("[A-Z]"))) {
      for (char letter = 'C'; letter <= 'Z'; letter++) {
        if (revision.names.take(String.valueOf(letter))) {
          return String.valueOf(letter);
        }
      }
    }
    String second = FreshNames.stem(owners.get(1));
    return FreshNames.isWord(second)
        ? revision.names.affixed("", owners.get(0), "_or_" + second)
        : revision.names.primed(owners.get(0));
  }
}
