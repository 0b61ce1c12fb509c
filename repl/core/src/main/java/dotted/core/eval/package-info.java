/**
 * The language of semantic actions, and their evaluation along a parse. An action is an expression
 * over exact numbers and strings; no host code is ever run.
 */
@NullMarked
package dotted.core.eval;

import org.jspecify.annotations.NullMarked;
