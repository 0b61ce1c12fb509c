/**
 * Rewrites of a grammar that keep its language. {@link dotted.core.transform.Transformation} is the
 * way in; each algorithm edits a {@code Revision}, which records the steps and guards the size.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.transform;

import org.jspecify.annotations.NullMarked;
