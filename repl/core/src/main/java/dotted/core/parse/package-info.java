/**
 * The table-driven parsers, LR and LL, with their error recovery. A parser reads its table through
 * {@link dotted.core.parse.ActionTable} or {@link dotted.core.parse.PredictTable} and hands out
 * each step as it takes it, so the caller decides what to keep.
 */
@NullMarked
package dotted.core.parse;

import org.jspecify.annotations.NullMarked;
