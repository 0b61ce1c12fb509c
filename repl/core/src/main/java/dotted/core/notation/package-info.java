/**
 * Grammars as people type them. Text is parsed into clauses once; a {@link
 * dotted.core.notation.Draft} keeps those and reads them as a whole, because a later rule can
 * change what an earlier word means.
 */
@NullMarked
package dotted.core.notation;

import org.jspecify.annotations.NullMarked;
