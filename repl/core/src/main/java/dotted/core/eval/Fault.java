package dotted.core.eval;

/** What an {@link ActionException} is before its rule and its place in the input are known. */
final class Fault extends RuntimeException {
  final ActionException.Kind kind;
  final String subject;

  Fault(ActionException.Kind kind) {
    this(kind, "");
  }

  Fault(ActionException.Kind kind, String subject) {
    super(kind.name(), null, false, false);
    this.kind = kind;
    this.subject = subject;
  }
}
