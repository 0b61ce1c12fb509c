/**
 * Makes small grammars of a wanted class, by filling the outlines of everyday constructs at random
 * and testing each result.
 */
@NullMarked
package dotted.core.exercise;

import org.jspecify.annotations.NullMarked;
