package dotted.core.parse;

/** Which side of a shift/reduce conflict a parser takes. Among rules, it takes the earliest. */
public enum Preference {
  /** Yacc's default. */
  SHIFT,
  REDUCE
}
