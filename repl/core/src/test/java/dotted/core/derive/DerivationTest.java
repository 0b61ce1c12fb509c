package dotted.core.derive;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.forest.Forest;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Automaton;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveTrees;
import dotted.core.testing.RandomGrammars;
import dotted.core.tree.ParseTree;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DerivationTest {
  private static final Grammar EXPRESSIONS = Grammars.EXPRESSIONS;

  private static ParseTree tree(Grammar grammar, String input) {
    Budget budget = Budget.standard();
    return Forest.parse(grammar, Grammars.symbols(grammar, input), budget).trees(1, budget).get(0);
  }

  private static List<List<Symbol>> forms(Derivation derivation) {
    return derivation.forms(0, derivation.steps().size() + 1, Budget.standard());
  }

  private static String text(List<Symbol> form) {
    return String.join(" ", Grammars.names(form));
  }

  @Test
  void aRightmostDerivationIsTheBooks() {
    assertThat(forms(Derivation.rightmost(tree(EXPRESSIONS, "id * id"))))
        .map(DerivationTest::text)
        .containsExactly("E", "T", "T * F", "T * id", "F * id", "id * id");
  }

  @Test
  void aStepThatPassesOverANonterminalIsNotStrict() {
    ParseTree tree = tree(EXPRESSIONS, "id + T");
    assertThat(Derivation.leftmost(tree).isStrict()).isTrue();
    assertThat(Derivation.rightmost(tree).isStrict()).isFalse();
  }

  @Test
  void phrasesAreTheFrontiersOfSubtrees() {
    ParseTree tree = tree(EXPRESSIONS, "T + ( E + T ) * id");
    assertThat(Phrase.all(tree))
        .filteredOn(Phrase::isSimple)
        .map(phrase -> phrase.start() + ": " + phrase.production())
        .containsExactly("0: E → T", "3: E → E + T", "8: F → id");
    assertThat(Phrase.handle(tree(EXPRESSIONS, "E"))).isEmpty();
  }

  @Test
  void aViablePrefixStopsAtItsHandle() {
    Automaton automaton = Automaton.of(EXPRESSIONS, Method.LR0, Budget.standard());
    ViablePrefix whole = ViablePrefix.of(automaton, Grammars.symbols(EXPRESSIONS, "( E )"));
    assertThat(whole.path()).containsExactly(0, 4, 8, 11);
    assertThat(whole.isReducible()).isTrue();
    ViablePrefix past = ViablePrefix.of(automaton, Grammars.symbols(EXPRESSIONS, "( E ) *"));
    assertThat(past.isViable()).isFalse();
    assertThat(past.viableLength()).isEqualTo(3);
  }

  @Property(tries = 200, seed = "1")
  void everyStepRewritesTheOutermostNonterminalAndEveryHandleEndsAViablePrefix(@ForAll long seed) {
    Grammar grammar = RandomGrammars.reduced(seed);
    Budget budget = Budget.standard();
    Automaton automaton = Automaton.of(grammar, Method.LR0, budget);
    for (List<Symbol> input : NaiveTrees.strings(grammar.terminals(), 3)) {
      for (ParseTree tree : Forest.parse(grammar, input, budget).trees(3, budget)) {
        assertRewrites(Derivation.leftmost(tree), true);
        Derivation rightmost = Derivation.rightmost(tree);
        assertRewrites(rightmost, false);
        List<List<Symbol>> forms = forms(rightmost);
        Derivation.Step last = null;
        for (int i = 0; i < rightmost.steps().size(); i++) {
          last = rightmost.steps().get(i);
          int end = last.position() + last.production().length();
          ViablePrefix prefix = ViablePrefix.of(automaton, forms.get(i + 1).subList(0, end));
          assertThat(prefix.isViable()).isTrue();
          assertThat(prefix.handles()).contains(last.production());
        }
        Phrase handle = Phrase.handle(tree).orElseThrow();
        assertThat(new Derivation.Step(handle.production(), handle.start())).isEqualTo(last);
        assertThat(Phrase.all(tree))
            .allMatch(p -> input.subList(p.start(), p.end()).equals(p.subtree().frontier()));
      }
    }
  }

  private static void assertRewrites(Derivation derivation, boolean leftmost) {
    List<List<Symbol>> forms = forms(derivation);
    List<Symbol> form = new ArrayList<>(List.of(derivation.tree().symbol()));
    for (int i = 0; i < derivation.steps().size(); i++) {
      Derivation.Step step = derivation.steps().get(i);
      assertThat(form.remove(step.position())).isEqualTo(step.production().lhs());
      assertThat(
              form.subList(
                  leftmost ? 0 : step.position(), leftmost ? step.position() : form.size()))
          .allMatch(Symbol::isTerminal);
      form.addAll(step.position(), step.production().rhs());
      assertThat(forms.get(i + 1)).isEqualTo(form);
    }
    assertThat(form).isEqualTo(derivation.tree().frontier());
  }

  @Test
  void aHundredThousandLevelsNeedNoDeepStack() {
    int depth = 100_000;
    ParseTree tree =
        tree(Grammars.of("S → ( S ) | x"), "( ".repeat(depth) + "x" + " )".repeat(depth));
    Derivation derivation = Derivation.rightmost(tree);
    assertThat(derivation.steps().size()).isEqualTo(depth + 1);
    assertThat(derivation.forms(depth, depth + 1, Budget.standard()).get(0).get(depth).name())
        .isEqualTo("S");
    assertThat(Phrase.handle(tree).orElseThrow().start()).isEqualTo(depth);
  }
}
