package dotted.core.lr;

import dotted.core.grammar.Production;

/** An entry of the ACTION table. */
public sealed interface Action {
  /** Push the lookahead and go to a state. */
  record Shift(int state) implements Action {}

  /** Replace the body of a production by its head. */
  record Reduce(Production production) implements Action {}

  /** The input is a sentence. It stands on the end marker alone. */
  record Accept() implements Action {}
}
