package dotted.core.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.classify.Classification;
import dotted.core.classify.Standing;
import dotted.core.forest.Forest;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.sets.Usefulness;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExerciseTest {
  private static final int SEEDS = 12;

  private static Stream<Arguments> gaps() {
    return Stream.of(
            "lr0 ll1",
            "slr lr0",
            "slr ll1",
            "lalr slr",
            "lr1 lalr",
            "lr2 lr1",
            "lr3 lr2",
            "ll1 lr0",
            "ll1 slr",
            "ll1 lalr",
            "ll2 ll1",
            "ll3 ll2",
            "ll2 lr1")
        .map(
            gap ->
                Arrays.stream(gap.split(" ", -1))
                    .map(name -> Method.parse(name).orElseThrow())
                    .toArray())
        .map(Arguments::of);
  }

  private static Exercise make(Method wanted, Method unwanted, long seed) {
    return Exercise.of(wanted, List.of(unwanted), seed, Budget.standard()).orElseThrow();
  }

  private static Forest trees(Exercise exercise) {
    Grammar grammar = Grammar.of(exercise.definition());
    assertThat(grammar.rules()).hasSizeLessThan(10).allMatch(Usefulness.of(grammar)::isUseful);
    return Forest.parse(
        grammar, exercise.sentence().stream().map(grammar::symbol).toList(), Budget.standard());
  }

  @ParameterizedTest
  @MethodSource("gaps")
  void liesBetweenTwoClassesAndIsReduced(Method wanted, Method unwanted) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Exercise exercise = make(wanted, unwanted, seed);
      Classification classes =
          Classification.of(
              Grammar.of(exercise.definition()), Math.max(1, wanted.k()), Budget.standard());
      assertThat(classes.standing(wanted).verdict()).isEqualTo(Standing.Verdict.YES);
      assertThat(classes.standing(unwanted).verdict()).isEqualTo(Standing.Verdict.NO);
      assertThat(trees(exercise).isAccepted()).isTrue();
    }
  }

  @Test
  void anAmbiguousGrammarComesWithASentenceThatShowsIt() {
    for (long seed = 0; seed < SEEDS; seed++) {
      assertThat(trees(Exercise.ambiguous(seed, Budget.standard()).orElseThrow()).isAmbiguous())
          .isTrue();
    }
  }

  @Test
  void theSeedAloneDecidesTheGrammar() {
    List<Exercise> exercises =
        IntStream.range(0, SEEDS).mapToObj(seed -> make(Method.LALR, Method.SLR, seed)).toList();
    assertThat(make(Method.LALR, Method.SLR, 7)).isEqualTo(exercises.get(7));
    assertThat(Set.copyOf(exercises)).hasSizeGreaterThan(SEEDS - 3);
  }

  @Test
  void givesUpWhereNoGrammarCanBe() {
    assertThat(Exercise.of(Method.SLR, List.of(Method.LALR), 1, Budget.standard())).isEmpty();
  }
}
