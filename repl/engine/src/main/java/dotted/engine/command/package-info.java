/**
 * What a command is, and what it is given. A command declares its {@link
 * dotted.engine.command.Usage}; help, completion, inspection and the reference all come from that.
 */
@NullMarked
package dotted.engine.command;

import org.jspecify.annotations.NullMarked;
