package dotted.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.forest.Forest;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveLanguage;
import dotted.core.testing.RandomGrammars;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AmbiguitySearchTest {
  private static AmbiguitySearch.Outcome search(Grammar grammar, long steps) {
    return AmbiguitySearch.run(grammar, Budget.standard().search(steps));
  }

  private static boolean hasTwoTrees(Grammar grammar, List<Symbol> sentence) {
    return Forest.parse(grammar, sentence, Budget.standard()).isAmbiguous();
  }

  @Property(tries = 1500, seed = "1")
  void theWitnessHasTwoTreesAndNoShorterSentenceHas(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    AmbiguitySearch.Outcome outcome = search(grammar, 20_000);
    if (outcome.sentence() != null) {
      assertThat(hasTwoTrees(grammar, outcome.sentence())).isTrue();
      assertThat((long) outcome.sentence().size()).isGreaterThanOrEqualTo(outcome.clearBelow());
    }
    for (List<String> names :
        NaiveLanguage.upTo(grammar, (int) Math.min(6, outcome.clearBelow()))) {
      List<Symbol> sentence = names.stream().map(grammar::symbol).toList();
      assertThat(sentence.size() < outcome.clearBelow() && hasTwoTrees(grammar, sentence))
          .isFalse();
    }
  }

  @Test
  void theDanglingElseIsFoundBehindAnUnambiguousExpressionGrammar() {
    Grammar grammar =
        Grammars.of(
            "S → if ( E ) S | if ( E ) S else S | while ( E ) S | id = E ; | { L }",
            "L → L S | S",
            "E → E + T | E - T | T",
            "T → T * F | T / F | F",
            "F → ( E ) | - F | id | num | id ( E )");
    AmbiguitySearch.Outcome outcome = search(grammar, 5_000_000);
    assertThat(Grammars.names(outcome.sentence()))
        .hasSize(17)
        .filteredOn(List.of("if", "else")::contains)
        .containsExactly("if", "if", "else");
    assertThat(outcome.clearBelow()).isEqualTo(17);
  }

  @Test
  void aFiniteLanguageIsSearchedWholeWithoutListingItsSentences() {
    Grammar grammar = Grammars.of("S → " + "A ".repeat(40), "A → 0 | 1");
    assertThat(search(grammar, 10_000)).isEqualTo(new AmbiguitySearch.Outcome(null, Shortest.NONE));
  }

  @Test
  void aSearchThatGivesUpSaysHowFarItLooked() {
    AmbiguitySearch.Outcome outcome = search(Grammars.of("S → 0 S 0 | 1 S 1 | ε"), 10_000);
    assertThat(outcome.sentence()).isNull();
    assertThat(outcome.clearBelow()).isBetween(6L, 100L);
  }
}
