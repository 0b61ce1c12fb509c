package dotted.core.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A production in names.
 *
 * @param precedence the name after {@code %prec}
 * @param action the text between the braces of its semantic action
 */
public record Rule(
    String lhs,
    List<String> rhs,
    @Nullable String precedence,
    @Nullable String action,
    @Nullable Place place) {
  public Rule {
    rhs = List.copyOf(rhs);
  }

  public Rule(String lhs, List<String> rhs) {
    this(lhs, rhs, null, null, null);
  }

  /** The head and then the body: equal for two rules that differ only in what is attached. */
  public List<String> symbols() {
    List<String> symbols = new ArrayList<>(rhs.size() + 1);
    symbols.add(lhs);
    symbols.addAll(rhs);
    return symbols;
  }
}
