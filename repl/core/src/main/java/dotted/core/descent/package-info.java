/**
 * Recursive descent, simulated on a stack of its own: predictive, or trying alternatives in turn.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.descent;

import org.jspecify.annotations.NullMarked;
