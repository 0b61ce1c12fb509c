/** Commands that run a table-driven parser. */
@NullMarked
package dotted.engine.commands.parsing;

import org.jspecify.annotations.NullMarked;
