package dotted.install;

import dotted.kernel.KernelProcess;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** {@code dotted kernel install}, and {@code dotted kernel run}, which Jupyter calls. */
final class KernelSubcommand {
  private KernelSubcommand() {}

  static void run(List<String> arguments, PrintWriter out) throws IOException {
    Deque<String> left = new ArrayDeque<>(arguments);
    switch (Options.value("kernel", left)) {
      case "run" -> KernelProcess.run(Path.of(Options.value("kernel run", left)));
      case "install" ->
          out.println(
              "The kernel dotted is registered in " + KernelSpec.install(data(left), launcher()));
      default -> throw new UsageException("there is no command kernel " + arguments.get(0));
    }
  }

  private static Path data(Deque<String> left) {
    String flag = left.isEmpty() ? "--user" : left.remove();
    Path data =
        switch (flag) {
          case "--user" -> KernelSpec.userData(System.getenv(), System.getProperty("os.name"));
          case "--sys-prefix" -> KernelSpec.prefixData(KernelSpec.systemPrefix(System.getenv()));
          case "--prefix" -> KernelSpec.prefixData(Path.of(Options.value(flag, left)));
          default -> throw new UsageException("kernel install has no option " + flag);
        };
    if (!left.isEmpty()) {
      throw new UsageException("kernel install takes one of --user, --sys-prefix and --prefix DIR");
    }
    return data;
  }

  private static Path launcher() {
    String launcher = System.getProperty("dotted.launcher");
    if (launcher == null) {
      throw new UsageException("start this with the dotted launcher, whose path the kernel needs");
    }
    return Path.of(launcher).toAbsolutePath().normalize();
  }
}
