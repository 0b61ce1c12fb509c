/** The terminal's two ways in: the interactive shell, and the batch runner for files and pipes. */
@NullMarked
package dotted.shell;

import org.jspecify.annotations.NullMarked;
