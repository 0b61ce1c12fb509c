package dotted.core.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A declared terminal.
 *
 * @param alias other text that stands for it in input, such as {@code <=} for {@code LE}
 * @param pattern a regular expression for its text
 */
public record Token(String name, @Nullable String alias, @Nullable String pattern) {
  public Token(String name) {
    this(name, null, null);
  }
}
