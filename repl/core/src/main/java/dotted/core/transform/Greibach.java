package dotted.core.transform;

import dotted.core.budget.LimitExceededException;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.lint.Recursion;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Greibach normal form. The books' way (Hopcroft and Ullman 1979, section 4.6) can grow
 * exponentially; where it grows much, the left-corner construction is tried too (Rosenkrantz and
 * Lewis 1970), which is cubic.
 */
final class Greibach {
  /** Up to so many rules, the result that a reader can check against a book is preferred. */
  private static final int READABLE = 200;

  private Greibach() {}

  static Revision normalise(Revision revision) {
    Predicate<List<String>> form =
        body ->
            !revision.isNonterminal(body.get(0))
                && body.stream().skip(1).allMatch(revision::isNonterminal);
    if (Chomsky.hasForm(revision, form)) {
      return revision;
    }
    Revision textbook;
    try {
      textbook = by(revision.afresh(), d -> LeftRecursion.eliminate(d, d.heads(), false));
    } catch (LimitExceededException e) {
      return by(revision, Greibach::turnCorners);
    }
    if (size(textbook) <= READABLE) {
      return textbook;
    }
    try {
      return size(by(revision, Greibach::turnCorners)) < size(textbook) ? revision : textbook;
    } catch (LimitExceededException e) {
      return textbook;
    }
  }

  private static int size(Revision revision) {
    return revision.definition().rules().size();
  }

  private static Revision by(Revision revision, Consumer<Revision> removeLeftRecursion) {
    Chomsky.simplify(UselessSymbols.remove(revision));
    removeLeftRecursion.accept(revision);
    UselessSymbols.removeUnreachable(revision, revision.heads());
    for (Symbol head : Recursion.left(revision.grammar()).bottomUp()) {
      revision.bodies(head.name()).stream()
          .flatMap(body -> body.stream().limit(1))
          .filter(revision::isNonterminal)
          .distinct()
          .forEach(leader -> revision.substitute(head.name(), leader));
    }
    UselessSymbols.removeUnreachable(revision, revision.heads());
    TerminalNames.introduce(revision, 1);
    return revision;
  }

  /**
   * For each X that A may begin with, a new nonterminal derives what is left of A once X is found.
   * Then every rule of A begins with a terminal, and no rule with a new nonterminal.
   */
  private static void turnCorners(Revision revision) {
    Grammar grammar = revision.grammar();
    revision.note(Reason.LEFT_CORNERS_FIRST, List.of());
    for (Symbol goal : grammar.nonterminals()) {
      Map<Symbol, String> rests = new LinkedHashMap<>();
      List<Production> corners = new ArrayList<>(grammar.alternatives(goal));
      for (int i = 0; i < corners.size(); i++) {
        Symbol leader = leader(corners.get(i));
        if (leader != null && !rests.containsKey(leader)) {
          rests.put(leader, revision.place(revision.names.indexed(goal.name()), goal.name()));
          if (!leader.equals(goal)) {
            corners.addAll(grammar.alternatives(leader));
          }
        }
      }
      Map<String, List<Rule>> rules = new LinkedHashMap<>();
      for (Production production : corners) {
        Symbol leader = leader(production);
        String head = leader == null ? goal.name() : Objects.requireNonNull(rests.get(leader));
        List<String> body = Revision.tail(production.rule().rhs(), leader == null ? 0 : 1);
        List<Rule> own = rules.computeIfAbsent(head, key -> new ArrayList<>());
        if (production.lhs().equals(goal)) {
          own.add(revision.variant(production.rule(), head, body));
        }
        String rest = rests.get(production.lhs());
        if (rest != null) {
          own.add(new Rule(head, Revision.join(body, List.of(rest))));
        }
      }
      rules.forEach(revision::set);
      revision.commit(Reason.LEFT_CORNERS, goal.name());
    }
  }

  private static @Nullable Symbol leader(Production production) {
    Symbol first = production.item(0).next();
    return first == null || first.isTerminal() ? null : first;
  }
}
