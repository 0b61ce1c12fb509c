/**
 * The engine, which is all that the shell and the kernel know: it evaluates, completes, inspects
 * and cancels. It returns values and knows no terminal.
 *
 * <p>This package and those below it are public only for Dotted's own use.
 */
@NullMarked
package dotted.engine;

import org.jspecify.annotations.NullMarked;
