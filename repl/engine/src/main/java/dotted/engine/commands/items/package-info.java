/** Sets of items: CLOSURE, GOTO, the collection, one state, and their numbers. */
@NullMarked
package dotted.engine.commands.items;

import org.jspecify.annotations.NullMarked;
