package dotted.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.engine.Session;
import org.junit.jupiter.api.Test;

class AssistantTest {
  @Test
  void aCommandIsKnownByEveryNameThatRunsIt() {
    Session session = Session.after("S → a");
    Assistant assistant = session.engine.assistant();
    assertThat(assistant.completeness(":exit")).isEqualTo(Completeness.COMPLETE);
    assertThat(assistant.complete(":TABLE sl", 9).words()).containsExactly("slr");
    assertThat(assistant.inspect(":TABLE", 3)).isPresent();
    assertThat(session.field(":help exit", "commands.0.name")).isEqualTo("\"quit\"");
  }

  @Test
  void rulesAreJudgedByTheLimitsThatAreSet() {
    Assistant assistant = Session.after(":set limit nesting 1").engine.assistant();
    assertThat(assistant.completeness("%ebnf\nS → [ a ]")).isEqualTo(Completeness.COMPLETE);
    assertThat(assistant.completeness("%ebnf\nS → [ a [ b ] ]")).isEqualTo(Completeness.INVALID);
  }
}
