package dotted.kernel;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.zeromq.ZMQException;

/** The life of a kernel's process. */
public final class KernelProcess {
  private static final long PARENT_POLL_MILLIS = 500;

  private KernelProcess() {}

  /**
   * Serves until Jupyter shuts the kernel down, or dies.
   *
   * @throws IOException if the connection file cannot be used, with the cause in words
   */
  public static void run(Path connectionFile) throws IOException {
    Connection connection;
    try {
      connection =
          new Connection(KernelConnectionProperties.parse(Files.readString(connectionFile)));
      DottedKernel kernel = new DottedKernel(connection, new History());
      kernel.becomeHandlerForConnection(connection);
      Interrupts.handle(kernel::interrupt);
      connection.connect();
    } catch (ZMQException e) {
      throw new IOException(
          "the ports of " + connectionFile + " cannot be opened: is another kernel using them?", e);
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new IOException(
          connectionFile + " is not a Jupyter connection file that can be read", e);
    }
    watchParent(connection);
    connection.waitUntilClose();
  }

  /** A kernel whose server was killed would otherwise live for ever. */
  private static void watchParent(Connection connection) {
    String pid = Objects.requireNonNullElse(System.getenv("JPY_PARENT_PID"), "");
    // On Windows the variable holds a handle, which is of no use here.
    Optional<ProcessHandle> parent =
        pid.matches("[0-9]{1,10}") && File.separatorChar == '/'
            ? ProcessHandle.of(Long.parseLong(pid))
            : Optional.empty();
    if (parent.isEmpty()) {
      return;
    }
    // A killed server that nobody has reaped still seems alive, but its child gets a new parent.
    boolean direct = ProcessHandle.current().parent().equals(parent);
    Thread watcher =
        new Thread(
            () -> {
              while (parent.get().isAlive()
                  && (!direct || ProcessHandle.current().parent().equals(parent))) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARENT_POLL_MILLIS));
              }
              connection.close();
            },
            "parent");
    watcher.setDaemon(true);
    watcher.start();
  }
}
