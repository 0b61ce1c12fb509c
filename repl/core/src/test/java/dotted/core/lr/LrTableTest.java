package dotted.core.lr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.budget.LimitExceededException;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveLr;
import dotted.core.testing.RandomGrammars;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LrTableTest {
  private static final List<Method> METHODS =
      List.of(Method.LR0, Method.SLR, Method.LALR, Method.LR1);

  @Property(tries = 600, seed = "1")
  void tablesAndStateNumbersAreThoseOfTheTextbookConstruction(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    for (Method method : METHODS) {
      NaiveLr naive = new NaiveLr(grammar, method);
      LrTable table = LrTable.of(grammar, method, Budget.standard());
      assertThat(table.stateCount())
          .as("%s %s", method, grammar.rules())
          .isEqualTo(naive.states.size());
      long shiftReduce = 0;
      long reduceReduce = 0;
      for (int state = 0; state < table.stateCount(); state++) {
        for (Symbol a : grammar.lookaheads()) {
          Set<String> expected = naive.actions(state, a);
          assertThat(new TreeSet<>(spell(table.row(state).actions(a)))).isEqualTo(expected);
          long reductions = expected.stream().filter(action -> action.startsWith("r")).count();
          shiftReduce += reductions > 0 && expected.size() > reductions ? 1 : 0;
          reduceReduce += Math.max(0, reductions - 1);
        }
        Map<Symbol, Integer> gotos = new HashMap<>();
        table.automaton().transitions(state).forEach(move -> gotos.put(move.symbol(), move.to()));
        assertThat(gotos).isEqualTo(naive.gotos.get(state));
      }
      assertThat(table.counts()).isEqualTo(new ConflictCounts(shiftReduce, reduceReduce));
    }
  }

  @Property(tries = 300, seed = "2")
  void itemSetsAreThoseOfTheTextbookConstruction(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    for (Method method : METHODS) {
      NaiveLr naive = new NaiveLr(grammar, method);
      Automaton automaton = Automaton.of(grammar, method, Budget.standard());
      for (int state = 0; state < automaton.stateCount(); state++) {
        Map<Item, Set<String>> expected = new LinkedHashMap<>();
        naive
            .states
            .get(state)
            .forEach(
                entry ->
                    expected
                        .computeIfAbsent(entry.core(), core -> new HashSet<>())
                        .add(entry.lookahead()));
        expected.values().forEach(lookaheads -> lookaheads.remove(""));
        Map<Item, Set<String>> actual = new LinkedHashMap<>();
        automaton
            .items(state)
            .items()
            .forEach(
                item -> actual.put(item.core(), Set.copyOf(Grammars.names(item.lookaheads()))));
        assertThat(List.copyOf(actual.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
        assertThat(automaton.find(automaton.kernel(state))).isEqualTo(state);
        int reached = 0;
        for (Symbol symbol : automaton.shortestPrefix(state, Budget.standard())) {
          reached = naive.gotos.get(reached).get(symbol);
        }
        assertThat(reached).isEqualTo(state);
        assertThat(automaton.predecessors(state, Budget.standard()))
            .isEqualTo(sources(naive, state));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"%left, r1", "%right, s3", "%nonassoc, ''", "%precedence, s3/r1"})
  void associativitySettlesAnOperatorAgainstItself(String directive, String cell) {
    Grammar grammar = Grammars.of(directive + " +", "E → E + E | id");
    Row row = LrTable.of(grammar, Method.LALR, Budget.standard()).row(4);
    assertThat(String.join("/", spell(row.actions(grammar.symbol("+"))))).isEqualTo(cell);
    assertThat(
            LrTable.withoutPrecedence(grammar, Method.LALR, Budget.standard())
                .counts()
                .shiftReduce())
        .isEqualTo(1);
  }

  @Test
  void tooManyStatesAreRefusedAndNothingHalfMadeIsKept() {
    Grammar grammar = Grammars.of("S → C C", "C → c C | d");
    Budget tight = Budget.of(Map.of(Limit.STATES, 8L), null);
    assertThatThrownBy(() -> LrTable.of(grammar, Method.LR1, tight))
        .isInstanceOf(LimitExceededException.class);
    assertThat(LrTable.of(grammar, Method.LR1, Budget.standard()).stateCount()).isEqualTo(10);
  }

  private static List<Integer> sources(NaiveLr naive, int state) {
    return IntStream.range(0, naive.states.size())
        .filter(from -> naive.gotos.get(from).containsValue(state))
        .boxed()
        .toList();
  }

  private static List<String> spell(List<Action> actions) {
    return actions.stream()
        .map(
            action ->
                action instanceof Action.Shift shift
                    ? "s" + shift.state()
                    : action instanceof Action.Reduce reduce
                        ? "r" + reduce.production().number()
                        : "acc")
        .toList();
  }
}
