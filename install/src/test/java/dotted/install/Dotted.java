package dotted.install;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The distribution that the build has just made, for integration tests. */
final class Dotted {
  static final Path LAUNCHER = Path.of("target/dotted/bin/dotted").toAbsolutePath();
  static final String VERSION = System.getProperty("dotted.version");

  private Dotted() {}

  /** A command whose home, and so whose history and Jupyter folders, is a scratch folder. */
  static ProcessBuilder in(Path home, String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("XDG_.*|JUPYTER_.*|NO_COLOR|DOTTED_.*"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("JUPYTER_DATA_DIR", home.resolve("jupyter").toString());
    builder.environment().put("DOTTED", LAUNCHER.toString());
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    return builder;
  }

  static Programs.Finished run(Path home, String input, String... arguments) {
    return Programs.run(
        in(
            home,
            Stream.concat(Stream.of(LAUNCHER.toString()), Stream.of(arguments))
                .toArray(String[]::new)),
        input);
  }

  /** The output of a command that must end well and complain of nothing. */
  static String succeed(ProcessBuilder command) {
    Programs.Finished run = Programs.run(command, "");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).as(run.out()).isZero();
    return run.out();
  }

  /** Writes a shell script that stands in for a program. */
  static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** The first fenced block in some language, of a page that is named from the project's root. */
  static String fenced(String page, String language) throws IOException {
    String text = Files.readString(Path.of("..", page));
    return text.split("```" + language + "\n", 2)[1].split("```", 2)[0];
  }

  /** Runs a script of src/test/python, with the kernel registered, and fails unless it passes. */
  static void python(Path home, String script, String... modules) {
    String python = Programs.python(modules);
    assertThat(run(home, "", "kernel", "install").status()).isZero();
    Programs.Finished finished =
        Programs.run(
            in(home, python, Path.of("src/test/python", script).toAbsolutePath().toString()), "");
    assertThat(finished.status()).as(finished.out() + finished.err()).isZero();
  }
}
