package dotted.core.notation;

import java.util.List;

/** Quotations, in which a backslash keeps a quote or another backslash. */
public final class Quotes {
  private Quotes() {}

  static boolean opens(char c) {
    return c == '\'' || c == '"';
  }

  /** Reads the quotation that begins at the cursor. */
  static String read(Cursor in) {
    char quote = in.peek();
    if (in.sees("'''") && in.typed(in.at + 1, in.at + 2).equals("'")) {
      in.at += 3;
      return "'";
    }
    int end = closing(in, in.at, true);
    boolean escapes = end >= 0;
    end = escapes ? end : closing(in, in.at, false);
    if (end < 0) {
      throw in.error(
          "this quote is never closed",
          "Close it. The quote itself, as a terminal, is " + (quote == '"' ? "'\"'." : "\"'\"."));
    }
    String typed = in.typed(in.at + 1, end);
    in.at = end + 1;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      boolean escaped =
          escapes
              && typed.charAt(i) == '\\'
              && i + 1 < typed.length()
              && "\\'\"".indexOf(typed.charAt(i + 1)) >= 0;
      text.append(typed.charAt(escaped ? ++i : i));
    }
    return text.toString();
  }

  /** Where the quotation that opens at a position closes on its line, or -1. */
  static int closing(Cursor in, int open, boolean escapes) {
    boolean straight =
        opens(in.typed(open, open + 1).isEmpty() ? ' ' : in.typed(open, open + 1).charAt(0));
    for (int i = open + 1; in.charAt(i) != '\n'; i++) {
      if (escapes && in.charAt(i) == '\\' && in.charAt(i + 1) != '\n') {
        i++;
      } else if (in.charAt(i) == in.charAt(open)
          && (!straight || in.typed(i, i + 1).equals(in.typed(open, open + 1)))) {
        return i;
      }
    }
    return -1;
  }

  /** The quotations that a rule reads as some text: in single quotes, and in double. */
  public static List<String> of(String text) {
    return List.of(quote(text, '\''), quote(text, '"'));
  }

  static String quote(String text, char quote) {
    return quote + text.replace("\\", "\\\\").replace("" + quote, "\\" + quote) + quote;
  }
}
