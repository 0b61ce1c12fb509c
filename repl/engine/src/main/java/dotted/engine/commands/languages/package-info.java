/** Sentences, transformations and recursive descent. */
@NullMarked
package dotted.engine.commands.languages;

import org.jspecify.annotations.NullMarked;
