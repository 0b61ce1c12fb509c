/**
 * What two grammars do not share: rules, precedence and conflicts. Everything is matched by name,
 * since an edit moves the numbers of rules and states.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.diff;

import org.jspecify.annotations.NullMarked;
