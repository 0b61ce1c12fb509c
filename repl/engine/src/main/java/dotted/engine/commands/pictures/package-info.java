/** Automata as pictures, and the export of answers. */
@NullMarked
package dotted.engine.commands.pictures;

import org.jspecify.annotations.NullMarked;
