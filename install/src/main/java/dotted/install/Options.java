package dotted.install;

import dotted.engine.render.Format;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The flags of a run. They are read by hand: a library for them would triple the time of a start.
 */
final class Options {
  final List<String> files = new ArrayList<>();
  final List<String> statements = new ArrayList<>();
  Format format = Format.TEXT;
  boolean interactive;
  boolean keepGoing;
  boolean ascii;
  boolean help;
  boolean version;

  Options(List<String> arguments) {
    Deque<String> left = new ArrayDeque<>(arguments);
    while (!left.isEmpty()) {
      String argument = left.remove();
      if (argument.startsWith("--format=")) {
        left.push(argument.substring("--format=".length()));
        argument = "--format";
      }
      switch (argument) {
        case "-e" -> statements.add(value(argument, left));
        case "--format" -> format = format(value(argument, left));
        case "-i" -> interactive = true;
        case "--keep-going" -> keepGoing = true;
        case "--ascii" -> ascii = true;
        case "-h", "--help" -> help = true;
        case "--version" -> version = true;
        case "--" -> {
          files.addAll(left);
          left.clear();
        }
        default -> {
          if (argument.startsWith("-") && argument.length() > 1) {
            throw new UsageException("there is no option " + argument);
          }
          files.add(argument);
        }
      }
    }
  }

  static String value(String flag, Deque<String> left) {
    if (left.isEmpty()) {
      throw new UsageException(flag + " needs a value");
    }
    return left.remove();
  }

  private static Format format(String name) {
    return Format.named(name)
        .orElseThrow(
            () -> new UsageException("there is no format " + name + "; choose " + formats()));
  }

  static String formats() {
    return Arrays.stream(Format.values()).map(Format::id).collect(Collectors.joining("|"));
  }
}
