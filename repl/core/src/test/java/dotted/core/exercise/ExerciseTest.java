package dotted.core.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.forest.Forest;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.sets.Usefulness;
import dotted.core.testing.NaiveK;
import dotted.core.testing.NaiveLr;
import java.util.Arrays;
import java.util.HashSet;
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

  /** By the definitions, with none of the product's tables. */
  private static boolean isInClass(Grammar grammar, Method method) {
    if (method.isTopDown()) {
      NaiveK naive = new NaiveK(grammar, method.k());
      for (NaiveK.Context context : naive.contexts()) {
        Set<List<Symbol>> claimed = new HashSet<>();
        for (Production production : grammar.alternatives(context.nonterminal())) {
          if (!naive.first(production.rhs(), context.follow()).stream().allMatch(claimed::add)) {
            return false;
          }
        }
      }
      return true;
    } else if (method.k() > 1) {
      NaiveK naive = new NaiveK(grammar, method.k()).withCollection();
      return IntStream.range(0, naive.states.size())
          .allMatch(
              state -> naive.actions(state).values().stream().allMatch(cell -> cell.size() == 1));
    }
    NaiveLr naive = new NaiveLr(grammar, method);
    return IntStream.range(0, naive.states.size())
        .allMatch(
            state ->
                grammar.lookaheads().stream()
                    .allMatch(next -> naive.actions(state, next).size() < 2));
  }

  @ParameterizedTest
  @MethodSource("gaps")
  void liesBetweenTwoClassesAndIsReduced(Method wanted, Method unwanted) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Exercise exercise = make(wanted, unwanted, seed);
      Grammar grammar = Grammar.of(exercise.definition());
      assertThat(isInClass(grammar, wanted)).isTrue();
      assertThat(isInClass(grammar, unwanted)).isFalse();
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
