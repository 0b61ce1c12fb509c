package dotted.core.parse;

/** What a parser does in a conflict. Among rules, it takes the earliest. */
public enum Preference {
  /** Yacc's default. */
  SHIFT,
  REDUCE,
  /** No default: the parse ends there. */
  STOP
}
