package dotted.engine.commands.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.engine.Session;
import org.junit.jupiter.api.Test;

class OneActionTableTest {
  @Test
  void theTableIsThatOfChongstitvatanasSlides() {
    String text = Session.after("A → (A) | a", ":renumber 2=3 3=2").text(":table --one-action lr0");
    assertThat(text.replaceAll("[ │]+", " "))
        .contains(
            "0 shift 3 2 1\n",
            "1 accept A' → A",
            "2 reduce A → a",
            "3 shift 3 2 4\n",
            "4 shift 5",
            "5 reduce A → ( A )");
  }

  @Test
  void aStateWithTwoActionsIsAConflict() {
    assertThat(Session.after("S → a | a b").text(":table --one-action lr0"))
        .contains("[shift/reduce]");
  }

  @Test
  void otherMethodsHaveNoSuchTable() {
    assertThat(Session.after("S → a").error(":table --one-action slr")).contains("lookahead");
  }
}
