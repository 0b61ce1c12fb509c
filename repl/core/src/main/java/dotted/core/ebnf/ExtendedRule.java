package dotted.core.ebnf;

import dotted.core.grammar.Rule;
import java.util.List;

/**
 * A rule with brackets.
 *
 * @param rule its head and what is attached to it
 */
public record ExtendedRule(Rule rule, List<Term> body) {
  /** The plain rule with another body. */
  Rule with(List<String> rhs) {
    return new Rule(rule.lhs(), rhs, rule.precedence(), rule.action(), rule.place());
  }
}
