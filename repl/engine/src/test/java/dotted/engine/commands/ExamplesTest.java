package dotted.engine.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.engine.Session;
import dotted.engine.answer.Answer;
import dotted.engine.render.Format;
import dotted.engine.render.text.TextOptions;
import dotted.engine.render.text.TextRenderer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @TempDir Path folder;

  static Stream<String> examples() {
    return Commands.all().stream().map(command -> command.usage().exampleScript());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleInHelpRunsAndRendersInEveryFormat(String script) {
    String here =
        script.replaceAll(
            "(?m)^(:(?:save|load|export \\w+|generate \\w+)) (\\S+\\.\\w+)$",
            "$1 " + Matcher.quoteReplacement(folder + "/") + "$2");
    List<Answer> answers = new ArrayList<>();
    new Session().engine.run(here, false, answers::add);
    assertThat(answers).isNotEmpty().noneMatch(Answer::failed);
    for (Answer answer : answers) {
      Arrays.stream(Format.values())
          .filter(format -> !List.of("svg", "dot").contains(format.id()))
          .forEach(format -> assertThat(format.render(answer, TextOptions.PLAIN)).isNotNull());
      assertThat(TextRenderer.render(answer.view(), new TextOptions(60, true, false)))
          .matches("\\p{ASCII}*");
    }
  }
}
