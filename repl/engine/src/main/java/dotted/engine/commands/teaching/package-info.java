/** Marking answers, setting exercises and generating parsers. */
@NullMarked
package dotted.engine.commands.teaching;

import org.jspecify.annotations.NullMarked;
