package dotted.engine.commands.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dotted.engine.Session;
import dotted.engine.render.Format;
import dotted.engine.render.text.TextOptions;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code :check} for tests. */
final class Marking {
  private Marking() {}

  /** The answer to a command as a pipe gets it in some format. */
  static String printed(Session session, String command, Format format, TextOptions options) {
    List<String> texts = new ArrayList<>();
    assertThat(
            session.engine.run(command, false, answer -> texts.add(format.render(answer, options))))
        .as("%s", texts)
        .isTrue();
    return texts.get(0);
  }

  static JsonObject check(Session session, String subject, String body) {
    List<JsonObject> answers = session.all(":check " + subject + "\n~~~\n" + body + "\n~~~");
    assertThat(answers).as(body).hasSize(1);
    assertThat(answers.get(0).get("kind").getAsString())
        .as("%s%n%s", body, answers)
        .isEqualTo("check");
    return answers.get(0);
  }

  /** One field of each mistake. */
  static List<String> fields(Session session, String subject, String body, String field) {
    JsonObject answer = check(session, subject, body);
    List<String> fields =
        answer.getAsJsonArray("mistakes").asList().stream()
            .map(mistake -> Session.at(mistake, field).getAsString())
            .toList();
    assertThat(answer.get("correct").getAsBoolean()).isEqualTo(fields.isEmpty());
    return fields;
  }

  static List<String> mistakes(Session session, String subject, String body) {
    return fields(session, subject, body, "message");
  }

  static void assertRight(Session session, String subject, String... bodies) {
    for (String body : bodies) {
      assertThat(mistakes(session, subject, body)).as(":check %s%n%s%n", subject, body).isEmpty();
    }
  }
}
