/**
 * Where a grammar stands in the hierarchy of LL and LR classes, with the evidence for each answer.
 */
@NullMarked
package dotted.core.classify;

import org.jspecify.annotations.NullMarked;
