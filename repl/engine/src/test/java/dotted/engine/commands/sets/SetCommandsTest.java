package dotted.engine.commands.sets;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.engine.Session;
import org.junit.jupiter.api.Test;

class SetCommandsTest {
  private final Session session = Session.after(":example ll-expressions");

  @Test
  void firstAndFollowAreThoseOfExample4dot30() {
    assertThat(session.field(":first", "sets").replace("\"", ""))
        .isEqualTo("{E:[(,id],E':[+,ε],T:[(,id],T':[*,ε],F:[(,id]}");
    assertThat(session.field(":follow", "sets").replace("\"", ""))
        .isEqualTo("{E:[),$],E':[),$],T:[+,),$],T':[+,),$],F:[+,*,),$]}");
    assertThat(session.field(":first T'E'", "sets").replace("\"", "")).isEqualTo("{T' E':[+,*,ε]}");
    assertThat(Session.spell(session.json(":nullable").get("nullable"))).isEqualTo("E' T'");
  }

  @Test
  void aCoursesHabitsChangeTheTextAndNotTheJson() {
    assertThat(session.text(":set end #\n:follow E")).contains("{ ), # }");
    assertThat(session.text(":set epsilon lambda\n:first E'")).contains("{ +, λ }");
    assertThat(session.field(":follow E", "sets.E")).isEqualTo("[\")\",\"$\"]");
  }

  @Test
  void aQuotedSymbolMayHoldASpace() {
    assertThat(Session.after("S → A 'end if'", "A → a").field(":why follow A 'end if'", "holds"))
        .isEqualTo("true");
  }

  @Test
  void stepsSayWhichRuleAddsWhatInWhichRound() {
    assertThat(session.text(":first --steps"))
        .containsPattern(
            "3 +│ E → T E' +│ FIRST\\(E\\) gains \\{ \\(, id }\n 4 .*nothing is added");
  }
}
