/**
 * Cuts the input of a command into the symbols of a grammar, by longest match over their spellings
 * and token patterns.
 */
@NullMarked
package dotted.core.scan;

import org.jspecify.annotations.NullMarked;
