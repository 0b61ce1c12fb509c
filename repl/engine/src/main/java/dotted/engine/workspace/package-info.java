/**
 * What the user has built up: named grammars, settings and the history of edits. Every state is
 * immutable, so a failed statement and an undo are both the putting back of an older one.
 */
@NullMarked
package dotted.engine.workspace;

import org.jspecify.annotations.NullMarked;
