package dotted.core.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A numbered production of one grammar. Productions are compared by identity. */
public final class Production {
  private final int number;
  private final Symbol lhs;
  private final List<Symbol> rhs;
  private final Rule rule;
  private final @Nullable Precedence precedence;
  private final Item[] items;

  Production(
      int number,
      Symbol lhs,
      List<Symbol> rhs,
      Rule rule,
      @Nullable Precedence precedence,
      int firstItem) {
    this.number = number;
    this.lhs = lhs;
    this.rhs = List.copyOf(rhs);
    this.rule = rule;
    this.precedence = precedence;
    this.items = new Item[rhs.size() + 1];
    for (int dot = 0; dot < items.length; dot++) {
      items[dot] = new Item(firstItem + dot, this, dot);
    }
  }

  public int number() {
    return number;
  }

  public Symbol lhs() {
    return lhs;
  }

  public List<Symbol> rhs() {
    return rhs;
  }

  public int length() {
    return items.length - 1;
  }

  /** The rule as it was given, with its place and action. */
  public Rule rule() {
    return rule;
  }

  /** That of its {@code %prec}, or else of its last terminal, as in yacc. */
  public @Nullable Precedence precedence() {
    return precedence;
  }

  /** The item with so many symbols before the dot. */
  public Item item(int dot) {
    return items[dot];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public String toString() {
    return lhs + " → " + (rhs.isEmpty() ? Grammar.EPSILON : String.join(" ", rule.rhs()));
  }
}
