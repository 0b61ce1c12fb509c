package dotted.core.parse;

/** A way to go on after a syntax error. */
interface Recovery {
  /**
   * Makes moves until the parser is sure to read the next symbol or to accept, which is why a parse
   * with recovery ends. False if it found no way.
   */
  boolean recover();

  /** Whether an error here should count as part of the last one. */
  default boolean isStillRecovering() {
    return false;
  }
}
