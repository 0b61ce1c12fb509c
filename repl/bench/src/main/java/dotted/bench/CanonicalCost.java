package dotted.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Canonical LR(1) in a 2 GB heap, beside Bison's LALR(1), which finishes on any real grammar. */
final class CanonicalCost implements Measurement {
  @Override
  public String name() {
    return "heap";
  }

  @Override
  public List<Figure> on(Path grammar, Rig rig) throws IOException, InterruptedException {
    List<Timing> times =
        rig.race(
            confined(rig.dotted(grammar.toString(), "-e", ":summary lr1")),
            rig.bison(grammar, "-Flr.type=lalr"));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figure.beside(
            "start, load, :summary lr1, 2 GB heap", times.get(0), "Bison lalr", times.get(1)));
    if (times.get(0).finished()) {
      try (RunningShell shell = new RunningShell(confined(rig.dotted()))) {
        shell.ask(":load " + grammar, ":summary lr1");
        figures.add(
            Figure.alone("most memory resident for that", Rig.memory(shell.process, "VmHWM")));
      }
    }
    return figures;
  }

  /** The JVM reads this variable after its command line, so it overrules the launcher. */
  private static ProcessBuilder confined(ProcessBuilder dotted) {
    dotted.environment().put("_JAVA_OPTIONS", "-Xmx2g");
    return dotted;
  }
}
