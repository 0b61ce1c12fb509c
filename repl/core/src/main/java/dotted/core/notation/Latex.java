package dotted.core.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a line that was copied from LaTeX source as the text that it would print. */
final class Latex {
  private static final Pattern SIGN =
      Pattern.compile(
          "^\\s*(\\$(?!@)|&|\\\\)|^[^'\"]*\\\\(to|[lL]ongrightarrow|[rR]ightarrow)\\b|^[^\"]*[^'\"\\\\]\\\\(mid|(var)?epsilon|lambda)\\b(?!')");
  private static final Pattern FRAME =
      Pattern.compile(
          "\\\\(begin|end)\\{[^}]*}(\\{[^}]*})?|\\\\\\\\(\\[[^]]*])?\\s*$|\\\\[\\[\\]()]|\\\\(nonumber|item|left|right)\\b");
  private static final Pattern FONT =
      Pattern.compile("\\\\(?:(?:text|math)[a-z]*|mbox|emph|operatorname)\\{((?:\\\\.|[^{}])*)}");
  private static final Pattern PIECE =
      Pattern.compile(
          "\\^\\{?((?:\\\\prime\\s*)+)}?|\\\\langle\\s*|\\s*\\\\rangle|\\\\[a-zA-Z]+|\\\\.|[$&{}~]");
  private static final Map<String, String> MACROS = new HashMap<>();

  static {
    String[] pairs =
        ("to → rightarrow → longrightarrow → Rightarrow → Longrightarrow → mid | vert | epsilon ε varepsilon ε"
                + " lambda λ Lambda Λ ast * times × div ÷ cdot · bullet • le <= leq <= ge >= geq >= ne != neq != land ∧ wedge ∧"
                + " lor ∨ vee ∨ neg ¬ lnot ¬ cup ∪ cap ∩ uparrow ↑ dashv ⊣ alpha α beta β gamma γ delta δ sigma σ lbrace { rbrace }"
                + " langle < rangle > prime ' backslash \\")
            .split(" ", -1);
    for (int i = 0; i < pairs.length; i += 2) {
      MACROS.put("\\" + pairs[i], pairs[i + 1]);
    }
    for (String space : List.of(",", ";", ":", "!", " ", "\\", "quad", "qquad")) {
      MACROS.put("\\" + space, " ");
    }
  }

  private Latex() {}

  /** The line as it would print, if it is LaTeX; else the line itself. */
  static String plain(String line) {
    if (!SIGN.matcher(line).find()) {
      return line;
    }
    String text = FONT.matcher(FRAME.matcher(line).replaceAll(" ")).replaceAll(" $1 ");
    return PIECE.matcher(text).replaceAll(piece -> Matcher.quoteReplacement(print(piece.group())));
  }

  private static String print(String piece) {
    if (piece.startsWith("^")) {
      return "'".repeat(piece.split("prime", -1).length - 1);
    }
    if (piece.length() == 1) {
      return "&~".contains(piece) ? " " : "";
    }
    return MACROS.getOrDefault(
        piece.length() == 2 ? piece : piece.strip(),
        piece.length() == 2 ? piece.substring(1) : piece);
  }
}
