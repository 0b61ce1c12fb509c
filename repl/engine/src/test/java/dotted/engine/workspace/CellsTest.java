package dotted.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dotted.engine.Session;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  private final Session session = new Session();

  private boolean cell(String id, String text) {
    return session.engine.runCell(text, id, answer -> {});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S → c",
        "%left a\nS → c",
        ":drop 1",
        "S → S c\n:transform left-recursion",
        ":grammar other\nT → t",
        ":renumber 1=2 2=1"
      })
  void runningACellTwiceChangesNothing(String text) {
    for (String id : Arrays.asList(null, "id")) {
      cell(null, ":reset\nS → a S | b");
      assertThat(cell(id, text)).isTrue();
      List<JsonObject> once = session.all(":show\n:table --slr");
      assertThat(cell(id, text)).isTrue();
      assertThat(session.all(":show\n:table --slr")).isEqualTo(once);
    }
  }

  @Test
  void anEditedCellKeepsItsPlaceAndItsGrammar() {
    cell("one", "S → a A");
    cell("two", "A → b");
    cell("three", ":grammar other\nT → t");
    cell("one", "S → c A");
    assertThat(session.rules()).containsExactly("S → c A", "A → b");
    session.all(":undo\n:use main");
    assertThat(session.rules()).containsExactly("S → a A", "A → b");
  }

  @Test
  void anEditThatCannotBeReadKeepsTheOldRules() {
    cell("one", "S → a");
    assertThat(cell("one", "S b")).isFalse();
    assertThat(session.rules()).containsExactly("S → a");
  }

  @Test
  void aRuleThatTwoCellsGaveStaysUntilBothDropIt() {
    cell("one", "S → a | b");
    cell("two", "S → b");
    cell("one", "S → a");
    assertThat(session.rules()).containsExactly("S → a", "S → b");
  }

  @Test
  void aCellThatRunsAgainIsNotMixedWithItsOwnTransformation() {
    cell(null, "S → S a | b");
    cell(null, ":transform left-recursion");
    cell(null, "S → S a | b");
    assertThat(session.rules()).containsExactly("S → S a", "S → b");
  }

  @Test
  void aCoursesNumbersOutliveACellThatRunsAgain() {
    cell("one", "A → (A) | a");
    cell("two", ":renumber 2=3 3=2");
    cell("one", "A → (A) | a");
    assertThat(session.field(":goto I0 a", "state")).isEqualTo("2");
  }
}
