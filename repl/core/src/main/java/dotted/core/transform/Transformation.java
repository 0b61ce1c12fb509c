package dotted.core.transform;

import dotted.core.budget.Budget;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A grammar rewritten, with the steps that led there.
 *
 * @param definition the result; the grammar as it was if there is an obstacle
 * @param obstacle why nothing was done, or null
 * @param culprits the nonterminals that the obstacle concerns
 */
public record Transformation(
    Definition definition,
    List<Change> changes,
    @Nullable Obstacle obstacle,
    List<String> culprits) {

  /**
   * Transforms a grammar.
   *
   * @param symbols the nonterminals to work on; none for all that need it
   * @throws LimitExceededException if the result would pass {@link Limit#TRANSFORM}
   */
  public static Transformation apply(
      Rewrite kind, Grammar grammar, List<Symbol> symbols, Budget budget) {
    List<String> names = symbols.stream().map(Symbol::name).distinct().toList();
    try {
      Revision revision = rewrite(kind, new Revision(grammar, budget), names);
      if (revision.changes().stream().allMatch(c -> c.removed().isEmpty() && c.added().isEmpty())) {
        throw new Inapplicable(Obstacle.NOTHING_TO_DO);
      }
      return new Transformation(revision.definition(), revision.changes(), null, List.of());
    } catch (Inapplicable e) {
      return new Transformation(grammar.definition(), List.of(), e.obstacle, e.culprits);
    }
  }

  private static Revision rewrite(Rewrite kind, Revision revision, List<String> names) {
    List<String> heads = names.isEmpty() ? revision.heads() : names;
    return switch (kind) {
      case LEFT_RECURSION -> LeftRecursion.remove(revision, heads);
      case LEFT_FACTOR -> LeftFactoring.factor(revision, heads);
      case INLINE -> Inlining.inline(revision, names);
      case FACTOR -> Factoring.factor(revision, names);
      case PRECEDENCE -> Layering.layer(revision, heads);
      case DANGLING_ELSE -> DanglingElse.resolve(revision, heads);
      case EPSILON -> EpsilonRules.remove(revision);
      case UNIT -> UnitRules.remove(revision, heads);
      case USELESS -> UselessSymbols.remove(revision);
      case CNF -> Chomsky.normalise(revision);
      case GNF -> Greibach.normalise(revision);
    };
  }

  /** Whether rules with semantic actions were rewritten into rules without. */
  public boolean losesActions() {
    return changes.stream()
        .anyMatch(
            change ->
                change.removed().stream().anyMatch(rule -> rule.action() != null)
                    && !change.added().isEmpty()
                    && !KEEP_ACTIONS.contains(change.reason()));
  }

  private static final Set<Change.Reason> KEEP_ACTIONS =
      EnumSet.of(
          Change.Reason.LEVEL, Change.Reason.MATCHED_AND_OPEN, Change.Reason.SHARED_ALTERNATIVES);
}
