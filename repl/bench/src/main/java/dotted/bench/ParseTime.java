package dotted.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Long inputs of two sizes: if parsing is linear, the longer takes at most four times as long. */
final class ParseTime implements Measurement {
  /** Eight tokens. */
  private static final String PHRASE = "( id + id ) * id +\n";

  @Override
  public String name() {
    return "parse";
  }

  @Override
  public List<Figure> once(Rig rig) throws IOException, InterruptedException {
    List<Timing> times = rig.race(parse(rig, 1_000_000), parse(rig, 4_000_000));
    if (!rig.output().contains("\"accepted\":true")) {
      throw new IOException("The input was not accepted:\n" + rig.output());
    }
    return List.of(
        Figure.alone(
            "textbook: start, :parse --quiet of 1,000,000 tokens", times.get(0).toString()),
        Figure.beside("textbook: the same of 4,000,000", times.get(1), "1,000,000", times.get(0)));
  }

  private static ProcessBuilder parse(Rig rig, int tokens) throws IOException {
    Path input = rig.scratch().resolve(tokens + ".txt");
    Files.writeString(input, PHRASE.repeat(tokens / 8) + "id");
    return rig.dotted(
        "--format", "json", "-e", Textbook.RULES, "-e", ":parse --quiet --file " + input);
  }
}
