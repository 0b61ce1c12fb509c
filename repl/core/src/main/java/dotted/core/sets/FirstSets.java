package dotted.core.sets;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.graph.Relation;
import java.util.BitSet;
import java.util.List;

/**
 * Which symbols are nullable, and FIRST. The sets hold terminals alone, as symbol indices: ε is in
 * a book's FIRST set just where {@code isNullable} holds. Each set returned is the caller's own.
 */
public final class FirstSets {
  private final BitSet nullable;
  private final BitSet[] first;

  private FirstSets(Grammar grammar) {
    nullable = Marking.close(grammar, new BitSet());
    first = Relation.emptySets(grammar.symbols().size());
    for (Symbol terminal : grammar.lookaheads()) {
      first[terminal.index()].set(terminal.index());
    }
    Relation beginsWith = new Relation(first.length);
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.rhs()) {
        beginsWith.add(production.lhs().index(), symbol.index());
        if (!isNullable(symbol)) {
          break;
        }
      }
    }
    beginsWith.close(first);
  }

  public static FirstSets of(Grammar grammar) {
    return grammar.analysis(FirstSets.class, "", () -> new FirstSets(grammar));
  }

  public boolean isNullable(Symbol symbol) {
    return nullable.get(symbol.index());
  }

  public boolean isNullable(List<Symbol> string) {
    for (Symbol symbol : string) {
      if (!isNullable(symbol)) {
        return false;
      }
    }
    return true;
  }

  public BitSet first(Symbol symbol) {
    return (BitSet) first[symbol.index()].clone();
  }

  public BitSet first(List<Symbol> string) {
    BitSet terminals = new BitSet();
    for (Symbol symbol : string) {
      terminals.or(first[symbol.index()]);
      if (!isNullable(symbol)) {
        break;
      }
    }
    return terminals;
  }
}
