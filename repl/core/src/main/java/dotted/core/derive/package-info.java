/**
 * What a parse tree means: its derivations, phrases and handle; and viable prefixes.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.derive;

import org.jspecify.annotations.NullMarked;
