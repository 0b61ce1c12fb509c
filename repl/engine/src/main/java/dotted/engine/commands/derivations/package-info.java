/** Trees, derivations, handles and ambiguity, for any grammar. */
@NullMarked
package dotted.engine.commands.derivations;

import org.jspecify.annotations.NullMarked;
