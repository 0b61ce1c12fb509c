package dotted.core.ebnf;

import dotted.core.grammar.Rule;
import java.util.List;

/**
 * A rule with brackets.
 *
 * @param rule its head and what is attached to it
 */
public record ExtendedRule(Rule rule, List<Term> body) {
  /** Plain rules as extended ones without brackets. */
  public static List<ExtendedRule> of(List<Rule> rules) {
    return rules.stream()
        .map(rule -> new ExtendedRule(rule, rule.rhs().stream().<Term>map(Term.Name::new).toList()))
        .toList();
  }

  /** The plain rule with another body. */
  Rule with(List<String> rhs) {
    return new Rule(rule.lhs(), rhs, rule.precedence(), rule.action(), rule.place());
  }
}
