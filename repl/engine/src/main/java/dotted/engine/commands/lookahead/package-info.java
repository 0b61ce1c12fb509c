/** Why a symbol is in a set or a cell, and where a grammar stands among the classes. */
@NullMarked
package dotted.engine.commands.lookahead;

import org.jspecify.annotations.NullMarked;
