package dotted.core.budget;

/** The caller asked for the work to stop. Nothing half-made is kept. */
public final class CancelledException extends RuntimeException {
  public CancelledException() {
    super("cancelled", null, false, false);
  }
}
