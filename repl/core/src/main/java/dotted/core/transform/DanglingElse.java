package dotted.core.transform;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.transform.Change.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each else to the nearest if (Aho et al., section 4.3.2).
 *
 * <p>It looks for a short rule A → α X beside a long one A → α X β, where X can end in the short
 * one. Each nonterminal on the way from X to A gets an open kind, which ends in a short rule, and a
 * matched kind, which does not; before β only the matched kind may stand. No sentence is lost: an
 * else that followed an open statement can move to the short rule in which that ends.
 */
final class DanglingElse {
  private record Pair(Rule shorter, Rule longer) {
    List<String> ending() {
      return Revision.tail(longer.rhs(), shorter.rhs().size());
    }
  }

  private final Revision revision;
  private final Set<Rule> shortRules = new HashSet<>();

  /** Where the statement before the else stands in each long rule. */
  private final Map<Rule, Integer> longRules = new HashMap<>();

  private final Map<String, String> matched = new HashMap<>();
  private final Map<String, String> open = new HashMap<>();

  private DanglingElse(Revision revision) {
    this.revision = revision;
  }

  static Revision resolve(Revision untouched, List<String> heads) {
    Revision revision = untouched;
    List<Pair> pairs = pairs(revision, heads);
    Iterator<String> elseParts = optionalEndings(revision, heads).iterator();
    while (pairs.isEmpty() && elseParts.hasNext()) {
      revision = untouched.afresh();
      Inlining.inline(revision, elseParts.next());
      pairs = pairs(revision, heads);
    }
    if (pairs.isEmpty()) {
      return untouched;
    }
    List<String> ending = pairs.get(0).ending();
    new DanglingElse(revision)
        .split(pairs.stream().filter(p -> p.ending().equals(ending)).toList());
    return revision;
  }

  /** Nonterminals like S' in S → i E t S S' and S' → e S | ε, which hide a pair. */
  private static List<String> optionalEndings(Revision revision, List<String> heads) {
    return heads.stream()
        .flatMap(head -> revision.bodies(head).stream())
        .filter(body -> body.size() > 2 && revision.isNonterminal(body.get(body.size() - 2)))
        .map(DanglingElse::last)
        .distinct()
        .filter(name -> revision.bodies(name).contains(List.<String>of()))
        .filter(name -> !name.equals(revision.start()) && !Inlining.isRecursive(revision, name))
        .toList();
  }

  private static List<Pair> pairs(Revision revision, List<String> heads) {
    List<Pair> pairs = new ArrayList<>();
    for (String head : heads) {
      for (Rule shorter : revision.rules(head)) {
        List<String> body = shorter.rhs();
        if (body.size() < 2
            || Revision.begins(shorter, head)
            || !revision.isNonterminal(last(body))) {
          continue;
        }
        for (Rule longer : revision.rules(head)) {
          revision.budget.step();
          if (longer.rhs().size() > body.size()
              && longer.rhs().subList(0, body.size()).equals(body)
              && endings(revision, last(body)).contains(head)) {
            pairs.add(new Pair(shorter, longer));
          }
        }
      }
    }
    return pairs;
  }

  /** A nonterminal, and all that can stand last in what it derives. */
  private static Set<String> endings(Revision revision, String from) {
    Set<String> reached = new HashSet<>(List.of(from));
    Deque<String> work = new ArrayDeque<>(reached);
    while (!work.isEmpty()) {
      for (List<String> body : revision.bodies(work.pop())) {
        revision.budget.step();
        if (revision.isNonterminal(last(body)) && reached.add(last(body))) {
          work.push(last(body));
        }
      }
    }
    return reached;
  }

  private static String last(List<String> body) {
    return body.isEmpty() ? Grammar.EPSILON : body.get(body.size() - 1);
  }

  private void split(List<Pair> pairs) {
    Set<String> below = new HashSet<>();
    Set<String> conditionals = new HashSet<>();
    for (Pair pair : pairs) {
      shortRules.add(pair.shorter());
      longRules.put(pair.longer(), pair.shorter().rhs().size() - 1);
      below.addAll(endings(revision, last(pair.shorter().rhs())));
      conditionals.add(pair.shorter().lhs());
    }
    List<String> statements =
        revision.heads().stream()
            .filter(below::contains)
            .filter(head -> !Collections.disjoint(endings(revision, head), conditionals))
            .toList();
    for (String head : statements) {
      boolean letters = statements.size() == 1 && head.matches("[A-Z]");
      matched.put(head, name(head, letters, "M", "matched_"));
      open.put(head, name(head, letters, "O", "open_"));
    }
    statements.forEach(this::split);
    UselessSymbols.removeRuleless(revision);
    List<String> spare = new ArrayList<>(statements);
    statements.forEach(head -> spare.addAll(List.of(kind(matched, head), kind(open, head))));
    UselessSymbols.removeUnreachable(revision, spare);
  }

  private String name(String head, boolean letters, String letter, String prefix) {
    return revision.place(
        letters && revision.names.take(letter) ? letter : revision.names.affixed(prefix, head, ""),
        head);
  }

  private static String kind(Map<String, String> kinds, String head) {
    return Objects.requireNonNull(kinds.get(head));
  }

  private void split(String head) {
    String matchedHead = kind(matched, head);
    String openHead = kind(open, head);
    List<Rule> matchedRules = new ArrayList<>();
    List<Rule> openRules = new ArrayList<>();
    for (Rule rule : revision.rules(head)) {
      List<String> body = new ArrayList<>(rule.rhs());
      Integer beforeElse = longRules.get(rule);
      if (beforeElse != null) {
        body.set(beforeElse, kind(matched, body.get(beforeElse)));
      }
      String last = last(body);
      if (shortRules.contains(rule)) {
        openRules.add(Revision.retitled(rule, openHead, body));
      } else if (matched.containsKey(last)) {
        body.set(body.size() - 1, kind(matched, last));
        matchedRules.add(Revision.retitled(rule, matchedHead, body));
        body.set(body.size() - 1, kind(open, last));
        openRules.add(Revision.retitled(rule, openHead, body));
      } else {
        matchedRules.add(Revision.retitled(rule, matchedHead, body));
      }
    }
    revision.set(
        head, List.of(new Rule(head, List.of(matchedHead)), new Rule(head, List.of(openHead))));
    revision.set(matchedHead, matchedRules);
    revision.set(openHead, openRules);
    revision.commit(Reason.MATCHED_AND_OPEN, head, matchedHead, openHead);
  }
}
