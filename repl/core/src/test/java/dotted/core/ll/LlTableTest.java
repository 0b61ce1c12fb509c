package dotted.core.ll;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.testing.NaiveSets;
import dotted.core.testing.RandomGrammars;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LlTableTest {
  @Property(tries = 500, seed = "1")
  void cellsAreThoseOfTheTextbookAlgorithm(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    NaiveSets naive = new NaiveSets(grammar);
    int conflicts = 0;
    for (Symbol head : grammar.nonterminals()) {
      for (Symbol a : grammar.lookaheads()) {
        List<Production> expected =
            grammar.alternatives(head).stream()
                .filter(
                    p ->
                        naive.first(p.rhs()).contains(a.name())
                            || (naive.first(p.rhs()).contains("ε")
                                && naive.follow.get(head).contains(a.name())))
                .toList();
        assertThat(LlTable.of(grammar).cell(head, a)).isEqualTo(expected);
        conflicts += expected.size() > 1 ? 1 : 0;
      }
    }
    assertThat(LlTable.of(grammar).conflicts()).hasSize(conflicts);
  }
}
