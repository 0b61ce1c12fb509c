/**
 * Recursive descent, simulated on a stack of its own: predictive, or trying alternatives in turn.
 */
@NullMarked
package dotted.core.descent;

import org.jspecify.annotations.NullMarked;
