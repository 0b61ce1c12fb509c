package dotted.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.lr.LrTable;
import dotted.core.testing.Grammars;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParserTest {
  private static final Parser SLR = Parses.parser(Grammars.EXPRESSIONS, Method.SLR);
  private static final Parser LL = Parses.parser(Parses.PREDICTIVE, Method.LL1);
  private static final Grammar DANGLING = Grammars.of("S → i S e S | i S | a");

  private static ParseError error(Parser parser, String input) {
    return Parses.parse(parser, input).errors().get(0);
  }

  @Test
  void theTracesAreThoseOfTheDragonBook() {
    assertThat(Parses.moves(SLR, "id * id + id"))
        .isEqualTo("s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 accept");
    assertThat(Parses.moves(LL, "id + id * id"))
        .isEqualTo("p1 p4 p8 match p6 p2 match p4 p8 match p5 match p8 match p6 p3 accept");
  }

  @Test
  void aConflictTakesTheDefaultAndSaysSo() {
    assertThat(Parses.moves(Parses.parser(DANGLING, Method.SLR), "i i a e a"))
        .isEqualTo("s2 s2 s3 r3 s5! s3 r3 r1 r2 accept");
    ActionTable table = ActionTable.of(LrTable.of(DANGLING, Method.SLR, Budget.standard()));
    assertThat(Parses.moves(Parser.of(table, Preference.REDUCE), "i i a e a"))
        .isEqualTo("s2 s2 s3 r3 r2! r2! fail");
  }

  @Test
  void anErrorHasTheRowsEntriesAndWhatCouldReallyFollow() {
    ParseError error = error(SLR, "id id");
    assertThat(error.position()).isEqualTo(1);
    assertThat(Grammars.names(error.expected())).containsExactly("+", "*", ")", "$");
    assertThat(Grammars.names(SLR.continuations(error, Budget.standard())))
        .containsExactly("+", "*", "$");
    error = error(LL, "id )");
    assertThat(Grammars.names(error.expected())).containsExactly("$");
    assertThat(Grammars.names(LL.continuations(error, Budget.standard())))
        .containsExactly("+", "*", "$");
  }

  @Test
  void aNonassociativeOperatorCannotChain() {
    Parser parser = Parses.parser(Grammars.of("%nonassoc <", "E → E < E | a"), Method.LALR);
    ParseError error = error(parser, "a < a < a");
    assertThat(error.position()).isEqualTo(3);
    assertThat(error.cause()).isInstanceOf(ParseError.Forbidden.class);
  }

  @Test
  void leftRecursionStopsAtTheSecondPrediction() {
    Parser parser = Parses.parser(Grammars.EXPRESSIONS, Method.LL1);
    assertThat(Parses.moves(parser, "id")).isEqualTo("p1! fail");
    assertThat(error(parser, "id").cause())
        .isEqualTo(
            new ParseError.Endless(
                new Move.Predict(Grammars.EXPRESSIONS.production(1)),
                List.of(Grammars.EXPRESSIONS.production(1)),
                true));
  }

  @Test
  void endlessReductionsStopWhetherOrNotTheStackGrows() {
    Grammar cycle = Grammars.of("S → X b", "A → A | a", "X → A");
    assertThat(error(Parses.parser(cycle, Method.LALR), "a b").cause())
        .isEqualTo(
            new ParseError.Endless(
                new Move.Reduce(cycle.production(2)), List.of(cycle.production(2)), false));
    Grammar hidden = Grammars.of("S → A S b | B c", "A → ε", "B → ε");
    assertThat(error(Parses.parser(hidden, Method.LALR), "c").cause())
        .isEqualTo(
            new ParseError.Endless(
                new Move.Reduce(hidden.production(3)), List.of(hidden.production(3)), true));
  }

  @Test
  void aSententialFormIsInput() {
    assertThat(Parses.moves(SLR, "T * id + F")).isEqualTo("s2 s7 s5 r6 r3 r2 s6 s3 r4 r1 accept");
    assertThat(error(SLR, "T * E").position()).isEqualTo(2);
    assertThat(Parses.moves(LL, "F E'")).isEqualTo("p1 p4 match p6 match accept");
  }

  @Test
  void precedenceHoldsBeforeANonterminal() {
    Grammar grammar = Grammars.of("%left a", "E → E E %prec a | a");
    assertThat(Parses.moves(Parses.parser(grammar, Method.LALR), "E E E"))
        .isEqualTo("s1 s3 r1 s3 r1 accept");
  }

  @Test
  void aTreeOfAHundredThousandLevelsIsBuilt() {
    Grammar grammar = Grammars.of("S → a S | ε");
    List<Symbol> input = Collections.nCopies(100_000, grammar.symbol("a"));
    for (Method method : List.of(Method.LALR, Method.LL1)) {
      TreeBuilder trees = Parses.trees(grammar, method, input);
      Parses.parser(grammar, method).parse(input, trees, Budget.standard());
      assertThat(trees.forest().get(0).frontier()).hasSize(input.size());
    }
  }
}
