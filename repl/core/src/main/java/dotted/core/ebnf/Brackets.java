package dotted.core.ebnf;

import dotted.core.ebnf.Term.Times;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The brackets that a definition's nonterminals stand for: the reverse of {@link Lowering}. If an
 * edit has left one of them with rules that no bracket gives, the definition counts as plain.
 */
public final class Brackets {
  private record Raised(Term.Bracket bracket, List<List<String>> bodies) {}

  private final Definition definition;
  private final Map<String, Raised> raised = new HashMap<>();

  private Brackets(Definition definition) {
    this.definition = definition;
    Map<String, List<List<String>>> pending = new LinkedHashMap<>();
    definition.brackets().forEach(name -> pending.put(name, new ArrayList<>()));
    for (Rule rule : definition.rules()) {
      List<List<String>> bodies = pending.get(rule.lhs());
      if (bodies != null) {
        bodies.add(rule.rhs());
      }
    }
    for (String name : definition.brackets()) {
      List<List<String>> bodies = Objects.requireNonNull(pending.get(name));
      if (name.equals(definition.start()) || !raise(name, bodies, pending.keySet())) {
        raised.clear();
        return;
      }
      pending.remove(name);
    }
  }

  public static Brackets of(Definition definition) {
    return new Brackets(definition);
  }

  private boolean raise(String name, List<List<String>> all, Set<String> pending) {
    List<List<String>> bodies = all.stream().filter(body -> !body.isEmpty()).toList();
    Times times = bodies.size() == all.size() ? Times.ONCE : Times.AT_MOST_ONCE;
    if (times != Times.ONCE
        && bodies.stream().allMatch(b -> b.size() > 1 && b.get(b.size() - 1).equals(name))) {
      times = Times.ANY;
      bodies = bodies.stream().map(body -> body.subList(0, body.size() - 1)).toList();
    }
    if (bodies.isEmpty() || bodies.stream().flatMap(List::stream).anyMatch(pending::contains)) {
      return false;
    }
    Term.Bracket bracket = new Term.Bracket(times, bodies.stream().map(this::terms).toList());
    raised.put(name, new Raised(bracket, bodies));
    return true;
  }

  public boolean isEmpty() {
    return raised.isEmpty();
  }

  /** The bracket that a name stands for, if any; never one taken {@code AT_LEAST_ONCE}. */
  public Term.@Nullable Bracket bracket(String name) {
    Raised found = raised.get(name);
    return found == null ? null : found.bracket();
  }

  /** The rules of the other nonterminals, with the brackets in place. */
  public List<ExtendedRule> rules() {
    return definition.rules().stream()
        .filter(rule -> !raised.containsKey(rule.lhs()))
        .map(rule -> new ExtendedRule(rule, terms(rule.rhs())))
        .toList();
  }

  /**
   * A plain body with its brackets in place. From the right, so that {@code x {x}} is seen whole.
   */
  public List<Term> terms(List<String> body) {
    Deque<Term> terms = new ArrayDeque<>();
    int end = body.size();
    while (end > 0) {
      Raised found = raised.get(body.get(--end));
      if (found == null) {
        terms.push(new Term.Name(body.get(end)));
        continue;
      }
      Term.Bracket bracket = found.bracket();
      int once = bracket.times() == Times.ANY ? firstRound(body.subList(0, end), found) : 0;
      terms.push(
          once == 0 ? bracket : new Term.Bracket(Times.AT_LEAST_ONCE, bracket.alternatives()));
      end -= once;
    }
    return List.copyOf(terms);
  }

  /** How many symbols before a repetition are one round of it. */
  private int firstRound(List<String> before, Raised repetition) {
    List<String> round = repetition.bodies().get(0);
    if (repetition.bodies().size() == 1) {
      int from = Math.max(0, before.size() - round.size());
      return before.subList(from, before.size()).equals(round) ? round.size() : 0;
    }
    Raised group = before.isEmpty() ? null : raised.get(before.get(before.size() - 1));
    return group != null
            && group.bracket().times() == Times.ONCE
            && group.bodies().equals(repetition.bodies())
        ? 1
        : 0;
  }
}
