package dotted.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** {@code :conflicts} as a whole process, beside Bison looking for its counterexamples. */
final class ConflictsTime implements Measurement {
  private static final String COMMAND = ":conflicts lalr";

  @Override
  public String name() {
    return "conflicts";
  }

  @Override
  public List<Figure> on(Path grammar, Rig rig) throws IOException, InterruptedException {
    rig.time(rig.dotted("--format", "json", grammar.toString(), "-e", COMMAND));
    long cells = count("\"verdict\":", rig.output());
    long decided = cells - count("\"verdict\":\"undecided\"", rig.output());
    if (cells == 0) {
      return List.of();
    }
    ProcessBuilder dotted = rig.dotted(grammar.toString(), "-e", COMMAND + " --all");
    ProcessBuilder bison = rig.bison(grammar, "-Wcounterexamples");
    bison.environment().put("LC_ALL", "C");
    Timing ofBison = rig.time(bison);
    // Bison gives one example for all the lookaheads of two rules, and none for a whole cell.
    long unifying = count("  Example: ", rig.output());
    long examples = unifying + count("  First example: ", rig.output());
    List<Timing> times =
        ofBison.finished() ? rig.race(dotted, bison) : List.of(rig.race(dotted).get(0), ofBison);
    return List.of(
        Figure.beside("start, load, :conflicts --all", times.get(0), "Bison -Wcex", times.get(1)),
        Figure.alone("until the first conflict is explained", untilFirst(grammar, rig).toString()),
        new Figure(
            "cells decided",
            decided + " of " + cells,
            "Bison " + examples + " examples, " + unifying + " unifying",
            ""));
  }

  private static Timing untilFirst(Path grammar, Rig rig) throws IOException {
    long start = System.nanoTime();
    Process process =
        rig.dotted(grammar.toString(), "-e", COMMAND).redirectErrorStream(true).start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      if (out.lines().noneMatch(line -> line.startsWith("1. "))) {
        throw new IOException("no conflict was explained");
      }
      return Timing.since(start);
    } finally {
      Rig.stop(process);
    }
  }

  private static long count(String text, String output) {
    return Pattern.compile(text, Pattern.LITERAL).matcher(output).results().count();
  }
}
