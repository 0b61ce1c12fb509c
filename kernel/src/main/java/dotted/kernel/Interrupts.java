package dotted.kernel;

import java.lang.reflect.Proxy;

/** Makes SIGINT interrupt the cell, where it would end the JVM. */
final class Interrupts {
  private Interrupts() {}

  /**
   * The JDK's only way to do it is sun.misc.Signal, which javac will not name without a warning.
   */
  static void handle(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              Interrupts.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                action.run();
                return null;
              });
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
    } catch (ReflectiveOperationException unsupported) {
      System.err.println("dotted: this Java cannot catch SIGINT; interrupts must come as messages");
    }
  }
}
