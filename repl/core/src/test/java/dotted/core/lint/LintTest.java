package dotted.core.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveSets;
import dotted.core.testing.RandomGrammars;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LintTest {
  private static List<String> witnesses(Recursion recursion) {
    return recursion.witnesses(Budget.standard()).stream()
        .map(loop -> loop.kind() + " " + loop.productions())
        .toList();
  }

  @Test
  void eachKindOfLeftRecursionHasItsWitness() {
    Grammar grammar = Grammars.of("S → A a | b", "A → A c | S d | N A e", "N → ε");
    assertThat(witnesses(Recursion.left(grammar)))
        .containsExactly("INDIRECT [S → A a, A → S d]", "DIRECT [A → A c]", "HIDDEN [A → N A e]");
    assertThat(witnesses(Recursion.cyclic(grammar))).isEmpty();
  }

  @Test
  void aCycleMayPassNullableSymbols() {
    Grammar grammar = Grammars.of("S → A N | a", "A → S | A b", "N → ε");
    assertThat(witnesses(Recursion.cyclic(grammar))).containsExactly("INDIRECT [S → A N, A → S]");
  }

  @Property(tries = 400, seed = "1")
  void leftRecursiveSymbolsAreThoseAmongTheirOwnLeftCorners(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    NaiveSets naive = new NaiveSets(grammar);
    for (Symbol head : grammar.nonterminals()) {
      Set<Symbol> corners = new HashSet<>();
      for (int round = 0; round < grammar.nonterminals().size(); round++) {
        for (Production p : grammar.rules()) {
          for (int i = 0; i < p.length(); i++) {
            if ((p.lhs().equals(head) || corners.contains(p.lhs()))
                && naive.first(p.rhs().subList(0, i)).contains("ε")) {
              corners.add(p.rhs().get(i));
            }
          }
        }
      }
      assertThat(Recursion.left(grammar).loop(head, Budget.standard()).isPresent())
          .isEqualTo(corners.contains(head));
    }
  }

  @Test
  void aCommonPrefixIsAllThatItsGroupShares() {
    Grammar grammar = Grammars.of("S → i E t S | a | i E t S e S", "E → b");
    assertThat(CommonPrefix.in(grammar))
        .containsExactly(
            new CommonPrefix(
                Grammars.symbols(grammar, "i E t S"),
                List.of(grammar.production(1), grammar.production(3))));
  }
}
