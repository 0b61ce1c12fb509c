/**
 * Grammars as people type them. A {@link dotted.core.notation.Draft} keeps the text of each
 * statement with its clauses, and reads those as a whole, because a later rule can change what an
 * earlier word means.
 *
 * <p>A text goes through four steps. {@code Inference} works out its notation. Under each notation
 * that it tries, {@code Parse} gives clauses, and {@code Margins} explains the lines that are no
 * rules. {@code Resolver} cuts the words of all clauses into symbols. {@code Evidence} then looks
 * for another reading, which {@code Doubts} tries and offers.
 */
@NullMarked
package dotted.core.notation;

import org.jspecify.annotations.NullMarked;
