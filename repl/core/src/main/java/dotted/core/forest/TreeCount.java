package dotted.core.forest;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How many trees there are.
 *
 * @param finite the number, or null if they are infinitely many
 */
public record TreeCount(@Nullable BigInteger finite) {
  public static final TreeCount INFINITE = new TreeCount(null);

  public static TreeCount of(long count) {
    return new TreeCount(BigInteger.valueOf(count));
  }

  public boolean exceeds(long count) {
    return finite == null || finite.compareTo(BigInteger.valueOf(count)) > 0;
  }

  /** The number in decimal, or {@code infinite}. */
  @Override
  public String toString() {
    return finite == null ? "infinite" : finite.toString();
  }
}
