package dotted.core.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.budget.LimitExceededException;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.lr.LrTable;
import dotted.core.testing.Grammars;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransformationTest {
  private static Transformation apply(Rewrite kind, Grammar grammar, String symbols) {
    return Transformation.apply(
        kind, grammar, Grammars.symbols(grammar, symbols), Budget.standard());
  }

  private static void assertGives(Transformation result, String... expected) {
    assertThat(Grammar.of(result.definition()).rules().toString())
        .isEqualTo(Grammars.of(expected).rules().toString());
  }

  private static List<Reason> reasons(Transformation result) {
    return result.changes().stream().map(Change::reason).toList();
  }

  @Test
  void immediateLeftRecursionGoesAsInTheDragonBook() {
    assertGives(
        apply(Rewrite.LEFT_RECURSION, Grammars.EXPRESSIONS, ""),
        "E → T E'",
        "E' → + T E' | ε",
        "T → F T'",
        "T' → * F T' | ε",
        "F → ( E ) | id");
  }

  @Test
  void aHarmlessEpsilonRuleStaysAsInExample420() {
    assertGives(
        apply(Rewrite.LEFT_RECURSION, Grammars.of("S → A a | b", "A → A c | S d | ε"), ""),
        "S → A a | b",
        "A → b d A' | A'",
        "A' → c A' | a d A' | ε");
  }

  @Test
  void hiddenRecursionAndCyclesAreClearedFirstAndSaidToBe() {
    assertThat(
            reasons(apply(Rewrite.LEFT_RECURSION, Grammars.of("S → N S a | b", "N → n | ε"), "")))
        .startsWith(Reason.EPSILON_FIRST);
    assertThat(reasons(apply(Rewrite.LEFT_RECURSION, Grammars.of("S → A | a", "A → S | ε"), "")))
        .startsWith(Reason.CYCLES_FIRST)
        .doesNotContain(Reason.EPSILON_FIRST);
  }

  @Test
  void aNewNameClashesWithNoSymbolAndNoDeclaration() {
    assertGives(
        apply(Rewrite.LEFT_RECURSION, Grammars.of("%left E''", "E → E E' | a"), ""),
        "E → a E'''",
        "E''' → E' E''' | ε");
  }

  @Test
  void leftFactoringGoesAsInExample422() {
    assertGives(
        apply(Rewrite.LEFT_FACTOR, Grammars.of("S → i E t S | i E t S e S | a", "E → b"), ""),
        "S → i E t S S' | a",
        "S' → e S | ε",
        "E → b");
  }

  @Test
  void sharedAlternativesMoveToANewNonterminal() {
    Grammar grammar = Grammars.of("S → ( A ) | ( B )", "A → char | ident", "B → float | ident");
    assertGives(
        apply(Rewrite.FACTOR, grammar, "A B"),
        "S → ( A ) | ( C ) | ( B )",
        "A → char",
        "B → float",
        "C → ident");
  }

  @Test
  void eachLevelOfPrecedenceGetsANonterminal() {
    Grammar grammar =
        Grammars.of(
            "%left + -", "%right ^", "%right U", "E → E ^ E | E + E | E - E | - E %prec U | id");
    Transformation result = apply(Rewrite.PRECEDENCE, grammar, "");
    assertGives(result, "E → E + E1 | E - E1 | E1", "E1 → E2 ^ E1 | E2", "E2 → - E2 | id");
    assertThat(result.definition().levels()).isEmpty();
    assertThat(result.definition().rules()).allMatch(rule -> rule.precedence() == null);
  }

  @Test
  void declarationsStayWhileTheySettleAnotherConflict() {
    Grammar grammar =
        Grammars.of(
            "%nonassoc t", "%nonassoc e", "%left +", "E → i E t E | i E t E e E | E + E | x");
    Grammar after = Grammar.of(apply(Rewrite.PRECEDENCE, grammar, "").definition());
    assertThat(after.definition().levels()).hasSize(3);
    assertThat(LrTable.of(after, Method.LALR, Budget.standard()).conflictStates()).isEmpty();
  }

  @Test
  void aNonassociativeOperatorNoLongerChainsAndThatIsSaid() {
    Transformation result =
        apply(Rewrite.PRECEDENCE, Grammars.of("%nonassoc <", "E → E < E | id"), "");
    assertGives(result, "E → E1 < E1 | E1", "E1 → id");
    assertThat(reasons(result)).contains(Reason.NONASSOCIATIVE);
  }

  @Test
  void theElseGoesToTheNearestIfAsInFigure410() {
    String[] expected = {"S → M | O", "M → i M e M | w M | a", "O → i S | i M e O | w O"};
    assertGives(
        apply(Rewrite.DANGLING_ELSE, Grammars.of("S → i S | i S e S | w S | a"), ""), expected);
    Grammar elsePart = Grammars.of("S → I | a", "I → i S P", "P → e S | ε");
    assertThat(apply(Rewrite.DANGLING_ELSE, elsePart, "").definition().nonterminals())
        .containsExactly("S", "matched_S", "open_S", "matched_I", "open_I");
  }

  @Test
  void epsilonStaysInTheLanguageThroughANewStart() {
    assertGives(
        apply(Rewrite.EPSILON, Grammars.of("S → a S b | ε"), ""), "S' → S | ε", "S → a S b | a b");
  }

  @Test
  void whatDoesNotApplySaysWhyAndChangesNothing() {
    Grammar grammar = Grammars.EXPRESSIONS;
    assertThat(apply(Rewrite.INLINE, grammar, "T"))
        .isEqualTo(
            new Transformation(grammar.definition(), List.of(), Obstacle.RECURSIVE, List.of("T")));
    assertThat(apply(Rewrite.INLINE, grammar, "E").obstacle()).isEqualTo(Obstacle.START_SYMBOL);
    assertThat(apply(Rewrite.PRECEDENCE, grammar, "").obstacle()).isEqualTo(Obstacle.NO_LEVELS);
    assertThat(apply(Rewrite.EPSILON, grammar, "").obstacle()).isEqualTo(Obstacle.NOTHING_TO_DO);
    assertThat(apply(Rewrite.CNF, Grammars.of("S → S a"), "").obstacle())
        .isEqualTo(Obstacle.EMPTY_LANGUAGE);
  }

  @Test
  void fewRulesThatGrowVeryLongAreRefusedToo() {
    Grammar ring =
        Grammars.of(
            IntStream.range(0, 300)
                .mapToObj(i -> "N%d → N%d a | b".formatted(i, (i + 1) % 300))
                .toArray(String[]::new));
    Budget budget = Budget.of(Map.of(Limit.TRANSFORM, 500L), null);
    assertThatThrownBy(() -> Transformation.apply(Rewrite.LEFT_RECURSION, ring, List.of(), budget))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aBlowUpIsRefusedButTheNormalFormAvoidsIt() {
    List<String> lines = new ArrayList<>(List.of("S →"));
    for (int i = 0; i < 40; i++) {
      lines.set(0, lines.get(0) + " N" + i);
      lines.add("N" + i + " → a" + i + " | ε");
    }
    Grammar grammar = Grammars.of(lines.toArray(String[]::new));
    assertThatThrownBy(() -> apply(Rewrite.EPSILON, grammar, ""))
        .isInstanceOf(LimitExceededException.class);
    assertThat(apply(Rewrite.CNF, grammar, "").definition().rules()).hasSizeLessThan(2000);
  }
}
