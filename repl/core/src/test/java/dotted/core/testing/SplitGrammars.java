package dotted.core.testing;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.lr.Automaton;
import java.util.SplittableRandom;

/** Random grammars with precedence in which LALR(1) merges states that it should not. */
public final class SplitGrammars {
  private SplitGrammars() {}

  /** A reduced grammar with more IELR(1) states than LALR(1) ones. */
  public static Grammar of(long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    while (true) {
      long next = seeds.nextLong();
      Grammar grammar = RandomGrammars.withPrecedence(RandomGrammars.reduced(next), next);
      if (states(grammar, Method.IELR) > states(grammar, Method.LALR)) {
        return grammar;
      }
    }
  }

  private static int states(Grammar grammar, Method method) {
    return Automaton.of(grammar, method, Budget.standard()).stateCount();
  }
}
