package dotted.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dotted.core.testing.Programs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchIT {
  @TempDir Path home;

  @Test
  void runsFilesAndThenStatements() throws IOException {
    Files.writeString(home.resolve("my grammar.txt"), "S → C C\nC → c C | d\n");
    Programs.Finished run =
        Dotted.run(home, "", "-e", ":summary lr1", "my grammar.txt", "-e", ":summary lalr");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence("LR(1): 3 rules, 10 states", "LALR(1): 3 rules, 7 states")
        .doesNotContain("\u001B");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void stopsAtAFailureUnlessToldToKeepGoing() {
    Programs.Finished stopped = Dotted.run(home, ":table\n:note after\n");
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.out()).isEmpty();
    assertThat(stopped.err()).startsWith("Error: there is no grammar yet (line 1, column 1)");
    Programs.Finished going =
        Dotted.run(home, ":table\n:note after\n", "--keep-going", "--format", "json");
    assertThat(going.status()).isEqualTo(1);
    assertThat(
            going
                .out()
                .lines()
                .map(
                    line ->
                        JsonParser.parseString(line).getAsJsonObject().get("kind").getAsString()))
        .containsExactly("error", "note");
  }

  @Test
  void aConflictOrARejectedSentenceIsAnAnswer() {
    assertThat(Dotted.run(home, "E -> E + E | id\n:table\n:parse id id\n").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--nonsense", "-e", "--format=rtf", "kernel"})
  void badUsageIsStatusTwo(String argument) {
    Programs.Finished run = Dotted.run(home, "", argument);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("dotted: ").contains("--help");
  }

  @Test
  void startsInASmallHeapThatTheUserAsksFor() {
    ProcessBuilder builder = Dotted.in(home, Dotted.LAUNCHER.toString(), "-e", ":note small");
    builder.environment().put("DOTTED_OPTS", "-Xmx64m");
    assertThat(Programs.run(builder, "").out()).isEqualTo("small\n\n");
  }

  @Test
  void readsAndWritesUnicodeUnderTheCLocale() {
    ProcessBuilder builder = Dotted.in(home, "sh", "-s");
    builder.environment().put("LC_ALL", "C");
    assertThat(Programs.run(builder, "\"$DOTTED\" -e 'S → größe | ε'").out())
        .contains("(1)  S → größe");
  }

  @Test
  void answersFromAPipeBeforeItIsClosed() throws IOException {
    Process process = Dotted.in(home, Dotted.LAUNCHER.toString(), "--format", "json").start();
    try (OutputStream in = process.getOutputStream()) {
      in.write("S -> a\n\n".getBytes(StandardCharsets.UTF_8));
      in.flush();
      assertThat(
              CompletableFuture.supplyAsync(
                      () ->
                          process
                              .inputReader(StandardCharsets.UTF_8)
                              .lines()
                              .findFirst()
                              .orElseThrow())
                  .orTimeout(2, TimeUnit.MINUTES)
                  .join())
          .startsWith("{\"kind\":\"grammar\"");
    } finally {
      process.destroy();
    }
  }
}
