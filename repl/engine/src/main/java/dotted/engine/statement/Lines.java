package dotted.engine.statement;

import dotted.core.notation.Typography;
import java.util.List;

/** What a line is by the look of it, before any of it is parsed. */
final class Lines {
  private static final List<String> ARROWS =
      List.of("→", "⇒", "⟹", "↦", "->", "=>", ":=", "\\to", "arrow");

  private Lines() {}

  /** A line without its indentation. */
  static String content(String line) {
    return line.substring(Statement.indent(line));
  }

  static boolean isFence(String content) {
    return content.startsWith("```") || content.startsWith("~~~");
  }

  static boolean isComment(String content) {
    return content.startsWith("#") || content.startsWith("//");
  }

  /** Whether a line says nothing. */
  static boolean isVoid(String content) {
    return content.isEmpty() || isComment(content) || isFence(content);
  }

  static boolean isCommand(String line) {
    return !Statement.commandName(line).isEmpty();
  }

  /** The plain form of a line, without spaces around it. */
  static String plain(String line) {
    return Typography.fold(line).strip();
  }

  /** Whether a plain line holds an arrow other than yacc's colon. */
  static boolean hasArrow(String plain) {
    for (String arrow : ARROWS) {
      if (plain.contains(arrow) && (!arrow.equals("arrow") || plain.contains("\\"))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a plain line begins with a name and a colon. */
  static boolean beginsColonRule(String plain) {
    int colon = plain.indexOf(':');
    return colon > 0
        && !plain.startsWith("::=", colon)
        && !plain.startsWith(":=", colon)
        && isName(plain.substring(0, colon).strip());
  }

  /** Whether some text is one word, which might be the head of a rule. */
  static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i)) && "_-.'<>".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether a plain line begins with an arrow, so that its head must stand above it. */
  static boolean beginsWithArrow(String plain) {
    return (plain.startsWith(":") && !isCommand(plain))
        || plain.startsWith("→")
        || plain.startsWith("->");
  }
}
