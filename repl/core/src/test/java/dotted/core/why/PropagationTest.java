package dotted.core.why;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveLr;
import dotted.core.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PropagationTest {
  private final Propagation book = Propagation.of(Grammars.ASSIGNMENTS, Budget.standard());

  @Test
  void thePassesAreThoseOfFigure447() {
    List<String> rows = new ArrayList<>();
    for (int item = 0; item < book.items().size(); item++) {
      StringBuilder row = new StringBuilder(book.items().get(item).item().toString());
      for (int pass = 0; pass <= book.passCount(); pass++) {
        row.append(" |").append(String.join("", Grammars.names(book.lookaheads(item, pass))));
      }
      rows.add(row.toString());
    }
    assertThat(rows)
        .containsExactly(
            "S' → • S |$ |$ |$ |$",
            "S' → S • | |$ |$ |$",
            "S → L • = R | |$ |$ |$",
            "R → L • | |$ |$ |$",
            "S → R • | |$ |$ |$",
            "L → * • R |= |=$ |=$ |=$",
            "L → id • |= |=$ |=$ |=$",
            "S → L = • R | | |$ |$",
            "L → * R • | |= |=$ |=$",
            "R → L • | |= |=$ |=$",
            "S → L = R • | | | |$");
  }

  @Test
  void lookaheadsPropagateAsInFigure446() {
    List<String> rows = new ArrayList<>();
    for (int item = 0; item < book.items().size(); item++) {
      List<Integer> states =
          Arrays.stream(book.targets(item)).mapToObj(to -> book.items().get(to).state()).toList();
      if (!states.isEmpty()) {
        rows.add(book.items().get(item).state() + " " + states);
      }
    }
    assertThat(rows)
        .containsExactly("0 [1, 2, 2, 3, 4, 5]", "2 [6]", "4 [4, 5, 7, 8]", "6 [4, 5, 8, 9]");
  }

  @Property(tries = 300, seed = "1")
  void theLastPassHoldsTheLookaheadsOfTheMergedLr1States(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    NaiveLr naive = new NaiveLr(grammar, Method.LALR);
    Propagation propagation = Propagation.of(grammar, Budget.standard());
    for (int i = 0; i < propagation.items().size(); i++) {
      StateItem at = propagation.items().get(i);
      assertThat(Grammars.names(propagation.lookaheads(i, propagation.passCount())))
          .containsExactlyInAnyOrderElementsOf(
              naive.states.get(at.state()).stream()
                  .filter(entry -> entry.core().equals(at.item()) && !entry.lookahead().isEmpty())
                  .map(NaiveLr.Entry::lookahead)
                  .toList());
    }
  }
}
