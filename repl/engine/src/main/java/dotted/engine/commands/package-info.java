/** The list of all commands. Each topic has a package below this one. */
@NullMarked
package dotted.engine.commands;

import org.jspecify.annotations.NullMarked;
