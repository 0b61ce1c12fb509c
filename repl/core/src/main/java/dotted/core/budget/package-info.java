/**
 * What bounds long work: counted steps, limits, cancellation and progress. Nothing here reads a
 * clock, so an answer is the same on every machine.
 */
@NullMarked
package dotted.core.budget;

import org.jspecify.annotations.NullMarked;
