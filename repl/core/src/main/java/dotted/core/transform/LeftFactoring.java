package dotted.core.transform;

import dotted.core.grammar.Rule;
import dotted.core.lint.CommonPrefix;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Factors out common prefixes, the longest first (Aho et al., Algorithm 4.21). */
final class LeftFactoring {
  private LeftFactoring() {}

  static Revision factor(Revision revision, List<String> heads) {
    for (String head : heads) {
      for (List<String> prefix : prefixes(revision.bodies(head))) {
        factor(revision, head, prefix);
      }
    }
    return revision;
  }

  /** The prefixes at which bodies part: in sorted order, those that neighbours share. */
  private static List<List<String>> prefixes(List<List<String>> bodies) {
    List<String[]> sorted = new ArrayList<>();
    bodies.forEach(body -> sorted.add(body.toArray(String[]::new)));
    sorted.sort(Arrays::compare);
    Set<List<String>> prefixes = new LinkedHashSet<>();
    for (int i = 1; i < sorted.size(); i++) {
      List<String> body = Arrays.asList(sorted.get(i));
      prefixes.add(
          body.subList(0, CommonPrefix.sharedLength(body, Arrays.asList(sorted.get(i - 1)))));
    }
    return prefixes.stream()
        .filter(prefix -> !prefix.isEmpty())
        .sorted(Comparator.comparingInt(prefix -> -prefix.size()))
        .toList();
  }

  private static void factor(Revision revision, String head, List<String> prefix) {
    String rest = revision.place(revision.names.primed(head), head);
    Rule factored = new Rule(head, Revision.join(prefix, List.of(rest)));
    List<Rule> rules = new ArrayList<>();
    List<Rule> endings = new ArrayList<>();
    for (Rule rule : revision.rules(head)) {
      boolean shares = CommonPrefix.sharedLength(rule.rhs(), prefix) == prefix.size();
      rules.add(shares ? factored : rule);
      if (shares) {
        endings.add(revision.variant(rule, rest, Revision.tail(rule.rhs(), prefix.size())));
      }
    }
    endings.sort(Comparator.comparing(rule -> rule.rhs().isEmpty()));
    revision.set(head, rules);
    revision.set(rest, endings);
    revision.commit(Reason.COMMON_PREFIX, Revision.join(List.of(head, rest), prefix));
  }
}
