/**
 * How a text writes its rules, as a value, and the doubts about that. Public only for the engine:
 * not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.convention;

import org.jspecify.annotations.NullMarked;
