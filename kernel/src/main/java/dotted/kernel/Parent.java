package dotted.kernel;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Watches the Jupyter that started the kernel: if it is killed, nobody else will stop the kernel.
 */
final class Parent {
  private static final long POLL_MILLIS = 500;

  private Parent() {}

  static void onDeath(Runnable action) {
    String pid = Objects.requireNonNullElse(System.getenv("JPY_PARENT_PID"), "");
    if (!pid.matches("[0-9]{1,10}")) {
      return;
    }
    Optional<ProcessHandle> direct = ProcessHandle.current().parent();
    // On Windows the variable holds a handle, and cmd.exe stands between Jupyter and the kernel.
    Optional<ProcessHandle> jupyter =
        File.separatorChar == '/'
            ? ProcessHandle.of(Long.parseLong(pid))
            : direct.flatMap(ProcessHandle::parent);
    boolean isChild = direct.equals(jupyter) || File.separatorChar != '/';
    Thread watcher =
        new Thread(
            () -> {
              // A killed server that nobody has reaped seems alive, but its child gets a new
              // parent.
              while (jupyter.filter(ProcessHandle::isAlive).isPresent()
                  && (!isChild || ProcessHandle.current().parent().equals(direct))) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
              }
              System.err.println(
                  "dotted: the kernel ends, since the Jupyter that started it is gone");
              action.run();
            },
            "parent");
    watcher.setDaemon(true);
    watcher.start();
  }
}
