package dotted.core.budget;

/** A bound on the size of a job, set well above real use. */
public enum Limit {
  /** Bytes in a file that is read. */
  FILE_SIZE(64_000_000),
  /** Rules in a grammar. */
  RULES(200_000),
  /** Depth of brackets in EBNF and in actions. */
  NESTING(200),
  /** States of an automaton. */
  STATES(5_000_000),
  /** LR(0) states. Each costs far more than one of the LR(1) states that share it as their core. */
  CORES(500_000),
  /** Symbols in the input of a parse. */
  INPUT(10_000_000),
  /** Symbols of lookahead. */
  K(8),
  /** Depth of scripts that load one another. */
  LOADS(16),
  /** Rules that a transformation may make. */
  TRANSFORM(20_000),
  /** Steps of a search that might otherwise never end. */
  SEARCH(20_000_000);

  private final long standard;

  Limit(long standard) {
    this.standard = standard;
  }

  /** The value that holds until another is set. */
  public long standard() {
    return standard;
  }
}
