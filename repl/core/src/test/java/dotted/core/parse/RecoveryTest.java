package dotted.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.testing.Grammars;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecoveryTest {
  private static final Parser SLR = Parses.parser(Grammars.EXPRESSIONS, Method.SLR);
  private static final Parser LL = Parses.parser(Parses.PREDICTIVE, Method.LL1);
  private static final Parser STATEMENTS =
      Parses.parser(Grammars.of("L → L S | ε", "S → id = id ; | error ;"), Method.LALR);

  private static List<Integer> positions(Parser parser, String input) {
    return Parses.recover(parser, input).errors().stream().map(ParseError::position).toList();
  }

  @Test
  void panicModePopsSkipsAndPushesAGoto() {
    assertThat(Parses.recoveryMoves(SLR, "id id + id"))
        .isEqualTo("s5 fail pop skip push:E s6 s5 r6 r4 r1 accept");
  }

  @Test
  void predictiveRecoveryIsThatOfTheDragonBook() {
    assertThat(Parses.recoveryMoves(LL, ") id * + id"))
        .isEqualTo(
            "fail skip p1 p4 p8 match p5 match fail pop p6 p2 match p4 p8 match p6 p3 accept");
  }

  @Test
  void eachErrorIsReportedOnce() {
    for (Parser parser : List.of(SLR, LL)) {
      assertThat(positions(parser, "id + * id + ( id id id ) * id +")).containsExactly(2, 7, 13);
      assertThat(positions(parser, "id ) ) + id * * id")).containsExactly(1, 6);
      assertThat(positions(parser, "id + + + + id")).containsExactly(2);
      assertThat(positions(parser, "( ( ( id")).containsExactly(4);
    }
  }

  @Test
  void errorRulesTakeOverWhereTheGrammarHasThem() {
    assertThat(positions(STATEMENTS, "= id ; id id ; id = id ; ;")).containsExactly(0, 4, 10);
    assertThat(Parses.recoveryMoves(STATEMENTS, "id id ;"))
        .matches("r2 s\\d fail pop push:error skip s\\d r4 r1 accept");
  }

  @Test
  void anErrorRuleThatMeetsTheEndGivesUp() {
    assertThat(Parses.recover(STATEMENTS, "id id").reachedEnd()).isFalse();
  }

  @Test
  void afterABareErrorRuleThreeTokensMustBeShifted() {
    Parser parser = Parses.parser(Grammars.of("L → L S | S", "S → a b c d | error"), Method.LALR);
    assertThat(positions(parser, "b a c a b c d")).containsExactly(0);
    assertThat(positions(parser, "b a b c c")).containsExactly(0, 4);
  }

  @Test
  void manyErrorsOnADeepStackTakeLinearWork() {
    Grammar grammar = Grammars.of("S → ( S | a L", "L → b L | b", "U → S c");
    List<Symbol> input = Grammars.symbols(grammar, "( ".repeat(2000) + "c ".repeat(2000));
    Budget budget = Budget.standard();
    Parses.parser(grammar, Method.LALR).recover(input, step -> {}, budget);
    assertThat(budget.spent()).isLessThan(10L * input.size());
  }
}
