package dotted.install;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** {@code dotted kernel}. */
final class KernelSubcommand {
  private KernelSubcommand() {}

  static void run(List<String> arguments, PrintWriter out) throws IOException {
    Subcommands.run(Stream.concat(Stream.of("kernel"), arguments.stream()).toList(), out);
  }
}
