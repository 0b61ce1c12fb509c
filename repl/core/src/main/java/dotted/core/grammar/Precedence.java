package dotted.core.grammar;

/**
 * The precedence of a terminal or a production.
 *
 * @param rank higher binds tighter
 * @param token the name that it was declared for
 */
public record Precedence(int rank, String token, Level level) {}
