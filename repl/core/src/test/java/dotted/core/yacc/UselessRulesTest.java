package dotted.core.yacc;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.grammar.Definition;
import dotted.core.grammar.Rule;
import dotted.core.testing.Grammars;
import java.util.List;
import org.junit.jupiter.api.Test;

class UselessRulesTest {
  @Test
  void unproductiveRulesGoFirstAndThenWhatOnlyTheyReached() {
    UselessRules reduced =
        UselessRules.remove(Grammars.of("S → a | A B", "A → a", "B → B b").definition());
    assertThat(reduced.grammar().definition().rules()).containsExactly(new Rule("S", List.of("a")));
    assertThat(reduced.nonterminals()).containsExactly("A", "B");
    assertThat(reduced.rules()).hasSize(3);
  }

  @Test
  void aGrammarWithNoSentenceIsLeftWhole() {
    Definition definition = Grammars.of("S → S a").definition();
    assertThat(UselessRules.remove(definition).emptyLanguage()).isTrue();
    assertThat(UselessRules.remove(definition).grammar().definition()).isEqualTo(definition);
  }
}
