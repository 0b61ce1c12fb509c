/**
 * Shapes in a grammar that trouble some parser, each with a witness: left recursion, cycles and
 * common prefixes. Useless symbols are found by {@link dotted.core.sets.Usefulness}.
 */
@NullMarked
package dotted.core.lint;

import org.jspecify.annotations.NullMarked;
