/**
 * The language of semantic actions, and their evaluation along a parse. An action is an expression
 * over exact numbers and strings; no host code is ever run.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.eval;

import org.jspecify.annotations.NullMarked;
