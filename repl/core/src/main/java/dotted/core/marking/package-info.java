/**
 * Compares a student's sets, items, tables, traces and derivations with the right ones. A marker
 * finds where each mistake begins, and leaves out what merely follows from it.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.marking;

import org.jspecify.annotations.NullMarked;
