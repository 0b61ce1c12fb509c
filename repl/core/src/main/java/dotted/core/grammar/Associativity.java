package dotted.core.grammar;

import java.util.Locale;

/** How a precedence level settles a conflict between two of its own members. */
public enum Associativity {
  LEFT,
  RIGHT,
  NONASSOC,
  /** Yacc's {@code %precedence}: the conflict stays. */
  PRECEDENCE;

  /** The declaration that gives it, such as {@code %left}. */
  public String directive() {
    return "%" + name().toLowerCase(Locale.ROOT);
  }
}
