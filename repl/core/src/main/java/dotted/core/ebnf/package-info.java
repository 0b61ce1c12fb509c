/**
 * Extended BNF. Analyses see only plain rules, so each bracket is lowered to a nonterminal; the
 * definition remembers which those are, and the brackets can be raised from them again.
 */
@NullMarked
package dotted.core.ebnf;

import org.jspecify.annotations.NullMarked;
