package dotted.core.ll;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.testing.Grammars;
import dotted.core.testing.RandomGrammars;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LlDiagnosisTest {
  private static List<String> diagnoses(Grammar grammar) {
    return LlTable.of(grammar).conflicts().stream()
        .map(conflict -> LlDiagnosis.of(grammar, conflict, Budget.standard()))
        .map(d -> (d.firstFirst() ? "FIRST " : "FOLLOW ") + d.cause() + " " + d.symbols())
        .toList();
  }

  @Test
  void eachConflictIsNamedAndTracedToItsCause() {
    assertThat(diagnoses(Grammars.of("E → E + a | a"))).containsExactly("FIRST LEFT_RECURSION []");
    assertThat(diagnoses(Grammars.of("L → L a | ε"))).containsExactly("FOLLOW LEFT_RECURSION []");
    assertThat(diagnoses(Grammars.of("S → a b c | a b")))
        .containsExactly("FIRST COMMON_PREFIX [a, b]");
    assertThat(diagnoses(Grammars.of("S → A | a b", "A → a")))
        .containsExactly("FIRST SHARED_FIRST [A]");
    assertThat(diagnoses(Grammars.of("S → A | ε", "A → a | ε")))
        .containsExactly("FIRST SEVERAL_EMPTY []");
    assertThat(diagnoses(Grammars.of("S → i S P | a", "P → e S | ε")))
        .containsExactly("FOLLOW DANGLING [S]");
    assertThat(diagnoses(Grammars.of("S → A a b", "A → a | ε")))
        .containsExactly("FOLLOW OPTIONAL_CLASH [A]");
  }

  @Property(tries = 500, seed = "1")
  void everyConflictOfAnyGrammarHasACause(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    assertThat(diagnoses(grammar)).hasSameSizeAs(LlTable.of(grammar).conflicts());
  }
}
