package dotted.engine.view;

/**
 * A run of text of one kind. It is never markup: each renderer escapes it.
 *
 * @param marked whether it is picked out, as a handle is
 */
public record Span(String text, Role role, boolean marked) {
  /** What a run of text is. */
  public enum Role {
    PROSE,
    TERMINAL,
    NONTERMINAL,
    /** The notation between symbols: arrows, dots, braces, commas, ε and spaces. */
    SIGN,
    /** The number of a state, after its I. */
    SUBSCRIPT,
    /** Something to type. */
    CODE,
    STRONG,
    MUTED
  }
}
