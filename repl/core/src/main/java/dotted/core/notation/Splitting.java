package dotted.core.notation;

/** Whether words such as {@code aSb} split into letters. */
public enum Splitting {
  /** Where every nonterminal is one letter, and some word glues one to other letters or digits. */
  AUTO,
  ON,
  OFF
}
