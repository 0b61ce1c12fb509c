/** The nullable nonterminals, FIRST and FOLLOW. */
@NullMarked
package dotted.engine.commands.sets;

import org.jspecify.annotations.NullMarked;
