package dotted.core.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One precedence declaration. A later level binds tighter. */
public record Level(Associativity associativity, List<String> tokens, @Nullable Place place) {
  public Level {
    tokens = List.copyOf(tokens);
  }
}
