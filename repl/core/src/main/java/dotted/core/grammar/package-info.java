/**
 * The grammar itself. A {@link dotted.core.grammar.Definition} says it in names, and is what
 * readers make and transformations rewrite; a {@link dotted.core.grammar.Grammar} is the same,
 * numbered and augmented, and is what analyses take.
 */
@NullMarked
package dotted.core.grammar;

import org.jspecify.annotations.NullMarked;
