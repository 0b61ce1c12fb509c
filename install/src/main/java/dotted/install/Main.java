package dotted.install;

import dotted.engine.Engine;
import dotted.engine.render.text.TextOptions;
import dotted.shell.Batch;
import dotted.shell.Printer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The {@code dotted} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    PrintWriter out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Options options = new Options(List.of(arguments));
    TextOptions text =
        new TextOptions(Integer.getInteger("dotted.columns", 0), options.ascii, false);
    Batch batch =
        new Batch(
            new Engine(),
            new Printer(options.format, () -> text, out, err, false),
            options.keepGoing);
    options.files.forEach(file -> batch.file(Path.of(file)));
    options.statements.forEach(batch::statements);
    if (options.files.isEmpty() && options.statements.isEmpty()) {
      batch.pipe(System.in);
    }
    System.exit(batch.hasFailed() ? 1 : 0);
  }
}
