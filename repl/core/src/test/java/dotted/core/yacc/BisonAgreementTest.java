package dotted.core.yacc;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Associativity;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Precedence;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.core.lr.Automaton;
import dotted.core.lr.Conflict;
import dotted.core.lr.LrTable;
import dotted.core.lr.Row;
import dotted.core.testing.RandomGrammars;
import dotted.core.testing.SplitGrammars;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BisonAgreementTest {
  /** Raise it with -Dbison.grammars=N for a longer comparison. */
  private static final int GRAMMARS = Integer.getInteger("bison.grammars", 60);

  @ParameterizedTest
  @ValueSource(strings = {"lalr", "ielr", "lr1"})
  void everyActionIsBisonsOnRandomGrammarsWithPrecedence(String name, @TempDir Path folder) {
    Method method = Method.parse(name).orElseThrow();
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Grammar grammar =
          seed % 2 == 0
              ? RandomGrammars.withPrecedence(RandomGrammars.reduced(seed), seed)
              : SplitGrammars.of(seed);
      if (method.equals(Method.IELR) && hasPrecedenceTie(grammar)) {
        continue;
      }
      String text = YaccWriter.write(grammar, method);
      LrTable table = LrTable.of(grammar, method, Budget.standard());
      Bison.Report report = Bison.analyse(text, folder);
      String label = "seed " + seed + "\n" + text;
      assertThat(table.stateCount() + 1).as(label).isEqualTo(report.states().size());
      assertThat(table.counts()).as(label).isEqualTo(report.counts());
      compareStates(table, report, label);
    }
  }

  /**
   * When it splits states, Bison 3.8 takes a tie on a %precedence level for a reduction, though its
   * parser shifts there. Its IELR(1) states then differ from ours, which IelrTest checks instead.
   */
  private static boolean hasPrecedenceTie(Grammar grammar) {
    for (Conflict conflict :
        LrTable.withoutPrecedence(grammar, Method.LALR, Budget.standard())
            .conflicts(Budget.standard())) {
      Precedence token = grammar.precedence(conflict.lookahead());
      for (Action action : conflict.actions()) {
        if (conflict.isShiftReduce()
            && token != null
            && token.level().associativity() == Associativity.PRECEDENCE
            && action instanceof Action.Reduce reduce
            && reduce.production().precedence() != null
            && reduce.production().precedence().rank() == token.rank()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Walks both automata from the start, pairing their states one to one. */
  private static void compareStates(LrTable table, Bison.Report report, String label) {
    Map<Integer, Integer> partner = new HashMap<>(Map.of(0, 0));
    Deque<Integer> work = new ArrayDeque<>(List.of(0));
    while (!work.isEmpty()) {
      int state = work.remove();
      Bison.State theirs = report.states().get(partner.get(state));
      Row row = table.row(state);
      for (Symbol a : table.grammar().lookaheads()) {
        compareCells(row, theirs, a, "state " + state + " on " + a + ", " + label);
      }
      for (Automaton.Transition move : table.automaton().transitions(state)) {
        Integer target = theirs.transitions().get(move.symbol().name());
        assertThat(target != null || move.symbol().isTerminal()).as(label).isTrue();
        if (target != null && partner.putIfAbsent(move.to(), target) == null) {
          work.add(move.to());
        }
        assertThat(target).as(label).isIn(null, partner.get(move.to()));
      }
    }
    assertThat(partner.values()).as(label).doesNotHaveDuplicates();
  }

  private static void compareCells(Row row, Bison.State theirs, Symbol a, String label) {
    String name = a.name().equals(Grammar.END_MARKER) ? "$end" : a.name();
    Set<Integer> rules = new TreeSet<>();
    boolean shifts = false;
    for (Action action : row.actions(a)) {
      if (action instanceof Action.Reduce reduce) {
        rules.add(reduce.production().number());
      } else {
        shifts = true;
      }
    }
    assertThat(shifts).as(label).isEqualTo(theirs.transitions().containsKey(name));
    assertThat(row.isForbidden(a)).as(label).isEqualTo(theirs.errors().contains(name));
    if (!row.isForbidden(a)) {
      assertThat(rules).as(label).isEqualTo(theirs.reductions().getOrDefault(name, Set.of()));
    }
  }
}
