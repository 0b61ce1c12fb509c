package dotted.core.convention;

/**
 * A text has a second reading that makes sense.
 *
 * @param assumed how the text was read, as a clause
 * @param otherwise the other reading, as a clause
 * @param fix the statement that switches to the other reading
 * @param dismissal the statement that keeps this reading and ends the doubt; empty after an error
 */
public record Doubt(String assumed, String otherwise, String fix, String dismissal) {}
