package dotted.core.eval;

/** What a symbol on the semantic stack stands for. */
public sealed interface Value permits Rational, Rope, Value.None {
  /** The value of an ε-rule with no action, and of a symbol that was not read from real text. */
  record None() implements Value {
    @Override
    public String text() {
      return "";
    }
  }

  /** The value as it joins a string. */
  String text();
}
