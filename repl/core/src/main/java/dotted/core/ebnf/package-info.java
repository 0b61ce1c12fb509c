/**
 * Extended BNF. Analyses see only plain rules, so each bracket is lowered to a nonterminal; the
 * definition remembers which those are, and the brackets can be raised from them again.
 *
 * <p>Public only for Dotted's own use: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.ebnf;

import org.jspecify.annotations.NullMarked;
