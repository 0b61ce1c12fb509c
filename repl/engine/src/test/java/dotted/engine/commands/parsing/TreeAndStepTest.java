package dotted.engine.commands.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dotted.engine.Session;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class TreeAndStepTest {
  private static String depths(Session session, String statement) {
    StringJoiner nodes = new StringJoiner(" ");
    for (JsonElement node : session.json(statement).getAsJsonArray("tree")) {
      nodes.add(Session.at(node, "symbol").getAsString() + Session.at(node, "depth"));
    }
    return nodes.toString();
  }

  @Test
  void theTreeFollowsPrecedence() {
    assertThat(depths(Session.after("%right -\nE → E - E | a"), ":tree a-a-a"))
        .isEqualTo("E0 E1 a2 -1 E1 E2 a3 -2 E2 a3");
  }

  @Test
  void bothDirectionsBuildOneTree() {
    Session session = Session.after("S → aSb | ε");
    assertThat(depths(session, ":tree --ll1 ab")).isEqualTo("S0 a1 S1 b1");
    assertThat(depths(session, ":tree --slr ab")).isEqualTo("S0 a1 S1 b1");
  }

  @Test
  void aLeafShowsTheTextThatItsPatternMatched() {
    assertThat(Session.after("%token num /[0-9]+/\nS → A num\nA → ε").text(":tree 42"))
        .contains("num \"42\"", "ε");
  }

  @Test
  void aRejectedInputHasAnErrorAndNoTree() {
    Session session = Session.after("S → aSb | ε");
    assertThat(session.field(":tree a", "tree")).isEqualTo("null");
    assertThat(session.text(":tree a")).contains("Syntax error at the end of the input");
  }

  @Test
  void aVeryDeepTreeIsShownInPart() {
    assertThat(Session.after("S → aS | ε").text(":tree " + "a".repeat(100_000)))
        .hasSizeLessThan(200_000);
  }

  @Test
  void aFrameNamesNoCellThatTheParserDidNotUse() {
    assertThat(ParseCommandTest.text("L → L S | ε\nS → a | error b", ":step --recover b"))
        .contains("ACTION[0, b] is empty", "recover: reduce by (2) L → ε")
        .doesNotContain("ACTION[0, b] =");
    assertThat(ParseCommandTest.text(ParseCommandTest.EXPRESSIONS, ":step T*E"))
        .contains("GOTO[7, E] is empty", "no move that reads the nonterminal E");
  }

  @Test
  void eachFrameNamesItsCellAndMarksTheHandle() {
    assertThat(ParseCommandTest.text(ParseCommandTest.EXPRESSIONS, ":step id*id"))
        .contains("Step 7 of 9", "ACTION[10, $] = r3, then GOTO[0, T] = 2", "⟦T⟧ ⟦*⟧ ⟦F⟧");
    assertThat(ParseCommandTest.text("S → aSb | ε", ":step --ll1 b"))
        .contains("M[S, b] = 2", "Step 2 of 2: error");
  }
}
