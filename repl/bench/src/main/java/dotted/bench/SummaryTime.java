package dotted.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Start, load and {@code :summary} as a whole process, beside Bison building the same automaton.
 *
 * @param name the method
 * @param type Bison's name for it
 */
record SummaryTime(String name, String type) implements Measurement {
  @Override
  public List<Figure> on(Path grammar, Rig rig) throws IOException, InterruptedException {
    List<Timing> times =
        rig.race(
            rig.dotted(grammar.toString(), "-e", ":summary " + name),
            rig.bison(grammar, "-Flr.type=" + type));
    return List.of(
        Figure.beside(
            "start, load, :summary " + name, times.get(0), "Bison " + type, times.get(1)));
  }
}
