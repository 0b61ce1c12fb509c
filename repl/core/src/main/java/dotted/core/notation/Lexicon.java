package dotted.core.notation;

import java.util.List;
import java.util.Set;

/** The shapes of names, and the words and operators that are one symbol by custom. */
final class Lexicon {
  /** Longest first, where one begins another. */
  static final List<String> ARROWS =
      List.of("→", "⇒", "⟹", "↦", "--->", "-->", "->", "==>", "=>", "::=", ":=", ":");

  private static final List<String> OPERATORS =
      List.of(
          "...", "::=", "<<=", ">>=", "===", "!==", "<=>", "<->", "-->", ":=", "<=", ">=", "==",
          "!=", "<>", "&&", "||", "++", "--", "->", "=>", "<-", "<<", ">>", "+=", "-=", "*=", "/=",
          "**", "//", "::", "..");

  private static final Set<String> EMPTY =
      Set.of(
          "ε", "λ", "Λ", "∈", "epsilon", "Epsilon", "EPSILON", "eps", "lambda", "%empty",
          "<empty>");

  /** None is spelt from the first letters of the alphabet alone, which exercises glue freely. */
  private static final Set<String> CUSTOMARY =
      Set.of(
          ("id num if then else elif endif fi do od while for to of in let and or not xor true false"
                  + " int float real double char bool boolean void string ident identifier integer number digit letter const var"
                  + " begin end repeat until return print read write break continue case switch other stmt expr cond"
                  + " op relop addop mulop div mod plus minus times nil null eof error array record type atom assign")
              .split(" ", -1));

  private Lexicon() {}

  static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || isSubscript(c) || Typography.isMark(c);
  }

  static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }

  /** Where the word that begins at a position ends, primes and all. */
  static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && (isWordPart(text.codePointAt(end)) || (end > start && text.charAt(end) == '\''))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** The same for words joined by any of some characters, such as {@code if-stmt}. */
  static int compoundEnd(String text, int start, String joiners) {
    int end = wordEnd(text, start);
    while (end > start
        && end < text.length()
        && joiners.indexOf(text.charAt(end)) >= 0
        && wordEnd(text, end + 1) > end + 1) {
      end = wordEnd(text, end + 1);
    }
    return end;
  }

  /** The same for a name in angle brackets, such as {@code <if statement>}; the start if none. */
  static int angledEnd(String text, int start) {
    if (!text.startsWith("<", start)
        || start + 1 == text.length()
        || !Character.isLetter(text.codePointAt(start + 1))) {
      return start;
    }
    int end = compoundEnd(text, start + 1, " -.");
    if (!text.startsWith(">", end)) {
      return start;
    }
    do {
      end++;
    } while (text.startsWith("'", end) && text.indexOf('\'', end + 2) != end + 2);
    return end;
  }

  /** The same for an operator or any other single character. */
  static int operatorEnd(String text, int start) {
    for (String operator : OPERATORS) {
      if (text.startsWith(operator, start)) {
        return start + operator.length();
      }
    }
    return text.offsetByCodePoints(start, 1);
  }

  /** Whether a word that is a whole alternative stands for the empty string. */
  static boolean meansEmpty(String word) {
    return EMPTY.contains(word);
  }

  static boolean isCustomary(String word) {
    return CUSTOMARY.contains(word);
  }

  /** Whether a name is one letter, with primes or an index. */
  static boolean isLetterName(String name) {
    String rest = name.substring(name.offsetByCodePoints(0, 1));
    boolean indexed = rest.length() == 2 && rest.charAt(0) == '_';
    return Character.isLetter(name.codePointAt(0))
        && (indexed || rest.chars().allMatch(Lexicon::isPrimeOrIndex));
  }

  private static boolean isPrimeOrIndex(int c) {
    boolean index = c == '_' || Character.isDigit(c) || isSubscript(c);
    return index || c == '\'' || Typography.isMark(c);
  }
}
