package dotted.core.budget;

/** A job is larger than a {@link Limit} allows. */
public final class LimitExceededException extends RuntimeException {
  private final Limit limit;
  private final long value;

  LimitExceededException(Limit limit, long value) {
    super(limit + " " + value, null, false, false);
    this.limit = limit;
    this.value = value;
  }

  public Limit limit() {
    return limit;
  }

  /** The value of the limit that was passed. */
  public long value() {
    return value;
  }
}
