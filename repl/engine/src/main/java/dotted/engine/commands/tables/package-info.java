/** Parsing tables and their counts. */
@NullMarked
package dotted.engine.commands.tables;

import org.jspecify.annotations.NullMarked;
