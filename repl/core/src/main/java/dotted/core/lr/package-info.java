/**
 * LR automata and their tables: LR(0), SLR(1), LALR(1) and canonical LR(1). Start from {@link
 * dotted.core.lr.LrTable}. States are numbered as Aho, Lam, Sethi and Ullman number them.
 */
@NullMarked
package dotted.core.lr;

import org.jspecify.annotations.NullMarked;
