package dotted.core.grammar;

import org.jspecify.annotations.Nullable;

/** A terminal or nonterminal of one grammar. Symbols are compared by identity. */
public final class Symbol {
  private final int index;
  private final String name;
  private final boolean terminal;

  Symbol(int index, String name, boolean terminal) {
    this.index = index;
    this.name = name;
    this.terminal = terminal;
  }

  /** Its position in {@link Grammar#symbols()}. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public boolean isTerminal() {
    return terminal;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The index, so that even the order of a hash table is the same in every run. */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
