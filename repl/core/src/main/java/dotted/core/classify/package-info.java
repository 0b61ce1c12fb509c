/**
 * Where a grammar stands in the hierarchy of LL and LR classes, with the evidence for each answer.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.classify;

import org.jspecify.annotations.NullMarked;
