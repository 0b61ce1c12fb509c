package dotted.core.transform;

import dotted.core.transform.Change.Reason;
import java.util.List;

/** Puts the alternatives of a nonterminal wherever it stands, and removes it. */
final class Inlining {
  private Inlining() {}

  static Revision inline(Revision revision, List<String> names) {
    if (names.isEmpty()) {
      throw new Inapplicable(Obstacle.TOO_FEW_SYMBOLS);
    }
    names.forEach(name -> inline(revision, name));
    return revision;
  }

  static boolean isRecursive(Revision revision, String name) {
    return revision.bodies(name).stream().anyMatch(body -> body.contains(name));
  }

  static void inline(Revision revision, String name) {
    if (name.equals(revision.start())) {
      throw new Inapplicable(Obstacle.START_SYMBOL, name);
    }
    if (isRecursive(revision, name)) {
      throw new Inapplicable(Obstacle.RECURSIVE, name);
    }
    if (!EpsilonRules.isUsed(revision, name)) {
      throw new Inapplicable(Obstacle.UNUSED, name);
    }
    List<List<String>> bodies = revision.bodies(name);
    for (String head : revision.heads()) {
      revision.rewrite(
          head,
          rule ->
              rule.rhs().contains(name)
                  ? revision
                      .expand(rule.rhs(), s -> s.equals(name) ? bodies : List.of(List.of(s)))
                      .stream()
                      .map(body -> revision.variant(rule, head, body))
                      .toList()
                  : List.of(rule));
    }
    revision.set(name, List.of());
    revision.commit(Reason.INLINE, name);
  }
}
