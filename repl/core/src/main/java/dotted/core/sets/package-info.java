/**
 * What can be said of each symbol: whether it is nullable or useful, and its FIRST and FOLLOW sets.
 * As in the textbook algorithms, every rule counts, useless or not.
 */
@NullMarked
package dotted.core.sets;

import org.jspecify.annotations.NullMarked;
