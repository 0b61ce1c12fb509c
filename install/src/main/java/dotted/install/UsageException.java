package dotted.install;

/** A command line that cannot be obeyed. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message, null, false, false);
  }
}
