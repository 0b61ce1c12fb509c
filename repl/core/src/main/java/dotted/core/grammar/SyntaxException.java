package dotted.core.grammar;

/** Text that cannot be read: where, why, and what to do about it. */
public final class SyntaxException extends RuntimeException {
  private final Place place;
  private final String hint;

  public SyntaxException(Place place, String message, String hint) {
    super(message, null, false, false);
    this.place = place;
    this.hint = hint;
  }

  public Place place() {
    return place;
  }

  public String hint() {
    return hint;
  }
}
