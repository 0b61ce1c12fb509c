package dotted.core.language;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.language.Equivalence.Difference;
import dotted.core.language.Equivalence.Proof;
import dotted.core.language.Sentences.Ending;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveLanguage;
import dotted.core.testing.RandomGrammars;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LanguageTest {
  private static final Budget BUDGET = Budget.standard();

  private static List<List<String>> names(Sentences sentences) {
    return sentences.sentences().stream().map(Grammars::names).toList();
  }

  @Property(tries = 400, seed = "1")
  void sentencesAreThoseOfTheNaiveConstructionShortestFirst(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    assertThat(names(Sentences.shortestFirst(grammar, 5, 10_000, BUDGET)))
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.comparingInt(List::size))
        .satisfies(all -> assertThat(Set.copyOf(all)).isEqualTo(NaiveLanguage.upTo(grammar, 5)));
  }

  @Property(tries = 200, seed = "2")
  void randomSentencesAreDifferentSentencesAndAsManyAsThereAre(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    Set<List<String>> all = NaiveLanguage.upTo(grammar, 5);
    assertThat(names(Sentences.random(grammar, 5, 4, seed, BUDGET)))
        .doesNotHaveDuplicates()
        .hasSize(Math.min(4, all.size()))
        .allMatch(all::contains);
  }

  @Property(tries = 200, seed = "3")
  void theShortestSentenceIsASentenceAndNoneIsShorter(@ForAll long seed) {
    Grammar grammar = RandomGrammars.reduced(seed);
    List<Symbol> sentence =
        Shortest.of(grammar).sentence(List.of(grammar.start()), BUDGET).orElseThrow();
    assertThat(NaiveLanguage.upTo(grammar, Math.max(1, sentence.size())))
        .contains(Grammars.names(sentence))
        .allMatch(other -> other.size() >= sentence.size());
  }

  @Property(tries = 400, seed = "4")
  void aDroppedRuleShowsInAShortestDifferenceOrInNone(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    List<Rule> rules = grammar.definition().rules();
    Grammar less = Grammar.of(Definition.of(rules.subList(0, Math.max(1, rules.size() - 1))));
    Set<List<String>> one = NaiveLanguage.upTo(grammar, 5);
    Set<List<String>> other = NaiveLanguage.upTo(less, 5);
    Equivalence result = Equivalence.of(grammar, less, 5, BUDGET);
    Difference difference = result.difference();
    assertThat(difference == null).isEqualTo(one.equals(other));
    if (difference != null) {
      assertThat(one.contains(difference.sentence())).isEqualTo(difference.inFirst());
      assertThat(other.contains(difference.sentence())).isNotEqualTo(difference.inFirst());
      assertThat(result.isShortest()).isTrue();
      assertThat(Stream.concat(one.stream(), other.stream()))
          .allMatch(s -> s.size() > result.checkedLength() || one.contains(s) == other.contains(s));
    }
  }

  @Test
  void theListSaysWhyItEnds() {
    Grammar finite = Grammars.of("S → a | b b | S");
    assertThat(Sentences.shortestFirst(finite, 9, 2, BUDGET).ending()).isEqualTo(Ending.COMPLETE);
    assertThat(Sentences.shortestFirst(finite, 9, 1, BUDGET).ending()).isEqualTo(Ending.COUNT);
    assertThat(Sentences.shortestFirst(finite, 1, 9, BUDGET).ending()).isEqualTo(Ending.LENGTH);
    assertThat(Sentences.shortestFirst(Grammars.of("S → S a"), 9, 9, BUDGET))
        .isEqualTo(new Sentences(List.of(), Ending.COMPLETE));
  }

  @Test
  void anAstronomicalSentenceIsMeasuredAndNotBuilt() {
    Grammar grammar =
        Grammars.of(
            IntStream.range(0, 50)
                .mapToObj(i -> "A%d → A%d A%d".formatted(i, i + 1, i + 1))
                .toArray(String[]::new));
    assertThat(Shortest.of(grammar).length(grammar.start())).isEqualTo(1L << 50);
    assertThat(Sentences.shortestFirst(grammar, 1000, 1, BUDGET).ending()).isEqualTo(Ending.LENGTH);
  }

  @Test
  void leftAndRightRecursionAreProvedEqual() {
    Grammar left = Grammars.of("L → L , x | x");
    Grammar right = Grammars.of("L → x , L | x");
    assertThat(Equivalence.of(left, right, 20, BUDGET).proof()).isEqualTo(Proof.EXHAUSTED);
  }

  @Test
  void agreementWithoutAProofSaysHowFarItGoes() {
    Grammar middle = Grammars.of("S → a S a | ε");
    Grammar right = Grammars.of("S → a a S | ε");
    assertThat(Equivalence.of(middle, right, 20, BUDGET))
        .isEqualTo(new Equivalence(null, 20, null));
  }

  @Test
  void aSearchThatGivesUpStillTriesTheRulesThatDiffer() {
    String common = "S → a S a | b S b | c S c | ε";
    Grammar more = Grammars.of(common + " | x x x x x x x x x x x x x x x x x x x x");
    Budget small = Budget.of(Map.of(Limit.SEARCH, 5000L), null);
    Equivalence result = Equivalence.of(Grammars.of(common), more, 50, small);
    assertThat(result.difference()).isEqualTo(new Difference(Collections.nCopies(20, "x"), false));
    assertThat(result.isShortest()).isFalse();
  }
}
