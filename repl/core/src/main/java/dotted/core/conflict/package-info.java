/**
 * Whose fault a conflict is: the grammar's, shown by one form with two trees, or the method's,
 * shown by the weakest method that does without it. The examples are the unifying and nonunifying
 * counterexamples of Isradisaikul and Myers (2015). Cures are tried on a copy of the grammar.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.conflict;

import org.jspecify.annotations.NullMarked;
