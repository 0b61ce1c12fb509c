/**
 * The engine, which is all that the shell and the kernel know: it evaluates, completes, inspects
 * and cancels. It returns values and knows no terminal.
 */
@NullMarked
package dotted.engine;

import org.jspecify.annotations.NullMarked;
