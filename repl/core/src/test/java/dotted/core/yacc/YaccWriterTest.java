package dotted.core.yacc;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Place;
import dotted.core.lr.LrTable;
import dotted.core.testing.Grammars;
import dotted.core.testing.RandomGrammars;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YaccWriterTest {
  private static Grammar readBack(String text) {
    return Grammar.of(YaccReader.read(text, new Place("", 1, 1)).definition());
  }

  @Test
  void writesATextbookGrammarAsOneWouldByHand() {
    Grammar grammar = Grammars.of("E → id E'", "E' → + E | <= E | ε");
    assertThat(YaccWriter.write(grammar, Method.SLR))
        .isEqualTo(
            """
            %token id '+' LESS_EQUALS "<="
            %start E

            %%

            E
              : id E_prime
              ;

            E_prime
              : '+' E
              | "<=" E
              | %empty
              ;
            """);
  }

  @Test
  void bisonTakesAnyNamesAndFindsTheSameCounts(@TempDir Path folder) {
    Grammar grammar =
        Grammars.of(
            "%left + ' NEG <list>",
            "%right \\ +",
            "<list> → <list> + <list> | error | list | E' | E_prime | $@1 | 式 | A₁ %prec NEG",
            "error → ' | '' | \" | \\ | \\n | \\000 | a | 'a' | %% | /* | { | 1 | 12 | é | ∧ | 𝔸",
            "E' → YYEOF | YYerror | if | PLUS_PLUS | ++ | \"++\" | '++' | <list> \\ %prec <list>",
            "E_prime → a-b | -a | a.b | \u0007  | '$' %prec unranked",
            "$@1 → ε",
            "式 → a",
            "A₁ → a");
    String text = YaccWriter.write(grammar, Method.LALR);
    Bison.Report report = Bison.run(text, folder);
    LrTable table = LrTable.of(grammar, Method.LALR, Budget.standard());
    assertThat(report.rules()).hasSameSizeAs(grammar.productions());
    assertThat(report.states()).hasSize(table.stateCount() + 1);
    assertThat(report.counts()).isEqualTo(table.counts());
    assertThat(LrTable.of(readBack(text), Method.LALR, Budget.standard()).stateCount())
        .isEqualTo(table.stateCount());
  }

  @Property(tries = 200, seed = "7")
  void whatIsWrittenReadsBackAsTheSameGrammar(@ForAll long seed) {
    Grammar grammar = RandomGrammars.withPrecedence(RandomGrammars.any(seed), seed);
    Grammar again = readBack(YaccWriter.write(grammar, null));
    assertThat(again.definition().rules())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("place")
        .isEqualTo(grammar.definition().rules());
    assertThat(again.definition().levels())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("place")
        .isEqualTo(grammar.definition().levels());
  }
}
