package dotted.bench;

/** The least that a Java program can cost. */
public final class EmptyProgram {
  private EmptyProgram() {}

  /** Does nothing. */
  public static void main(String[] arguments) {}
}
