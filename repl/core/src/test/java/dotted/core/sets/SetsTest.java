package dotted.core.sets;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveSets;
import dotted.core.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SetsTest {
  @Property(tries = 500, seed = "1")
  void firstAndFollowAreThoseOfTheTextbookAlgorithm(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    NaiveSets naive = new NaiveSets(grammar);
    for (Symbol symbol : grammar.nonterminals()) {
      Set<String> first =
          new HashSet<>(Grammars.names(grammar.symbols(FirstSets.of(grammar).first(symbol))));
      if (FirstSets.of(grammar).isNullable(symbol)) {
        first.add("ε");
      }
      assertThat(first).isEqualTo(naive.first.get(symbol));
      assertThat(Grammars.names(grammar.symbols(FollowSets.of(grammar).follow(symbol))))
          .hasSameElementsAs(naive.follow.get(symbol));
    }
  }

  @Test
  void aChainOfAHundredThousandRulesNeedsNoDeepStack() {
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      rules.add(new Rule("A" + i, List.of("A" + (i + 1))));
    }
    Grammar grammar = Grammar.of(Definition.of(rules));
    assertThat(Grammars.names(grammar.symbols(FirstSets.of(grammar).first(grammar.start()))))
        .containsExactly("A100000");
    assertThat(grammar.symbols(FollowSets.of(grammar).follow(grammar.symbol("A99999"))))
        .containsExactly(grammar.endMarker());
  }

  @Test
  void aSymbolReachedOnlyBesideAnUnproductiveOneIsUseless() {
    Grammar grammar = Grammars.of("S → A B | a", "A → b", "B → B");
    Usefulness usefulness = Usefulness.of(grammar);
    assertThat(grammar.nonterminals().stream().filter(usefulness::isUseful).map(Symbol::name))
        .containsExactly("S");
    assertThat(usefulness.isReachable(grammar.symbol("A"))).isTrue();
    assertThat(usefulness.isProductive(grammar.symbol("B"))).isFalse();
  }
}
