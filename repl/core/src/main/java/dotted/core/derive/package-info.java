/** What a parse tree means: its derivations, phrases and handle; and viable prefixes. */
@NullMarked
package dotted.core.derive;

import org.jspecify.annotations.NullMarked;
