package dotted.engine.view;

import dotted.core.grammar.Method;
import java.util.List;

/**
 * The classes of grammars, with one grammar placed among them.
 *
 * @param bottomUp the LR classes, each within the next
 * @param topDown the LL classes, each within the next
 */
public record Hierarchy(String grammar, List<Region> bottomUp, List<Region> topDown)
    implements Block {
  /** Whether the grammar is in a class. */
  public enum Membership {
    IN,
    OUT,
    UNDECIDED
  }

  /** A class. LL(k) lies within the LR(k) of the same k. */
  public record Region(Method method, Membership membership) {}

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.hierarchy(this);
  }
}
