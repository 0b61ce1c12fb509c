package dotted.core.sets;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveSets;
import dotted.core.testing.RandomGrammars;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundsTest {
  private static List<String> added(List<Rounds.Addition> additions, Symbol nonterminal) {
    return additions.stream()
        .filter(addition -> addition.nonterminal().equals(nonterminal))
        .flatMap(
            addition ->
                Stream.concat(
                    Grammars.names(addition.terminals()).stream(),
                    addition.epsilon() ? Stream.of("ε") : Stream.empty()))
        .toList();
  }

  @Property(tries = 300, seed = "1")
  void theRoundsAddEachMemberOnce(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    NaiveSets naive = new NaiveSets(grammar);
    naive.follow.get(grammar.start()).remove("$");
    for (Symbol symbol : grammar.nonterminals()) {
      assertThat(added(Rounds.first(grammar, Budget.standard()), symbol))
          .containsExactlyInAnyOrderElementsOf(naive.first.get(symbol));
      assertThat(added(Rounds.follow(grammar, Budget.standard()), symbol))
          .containsExactlyInAnyOrderElementsOf(naive.follow.get(symbol));
      assertThat(added(Rounds.nullable(grammar, Budget.standard()), symbol))
          .hasSize(naive.first.get(symbol).contains("ε") ? 1 : 0);
    }
  }
}
