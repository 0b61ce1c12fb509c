package dotted.engine.commands.teaching.read;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the inline markup off a piece of Markdown. */
final class Markdown {
  /** Emphasis must hug a name, so that a star that is a terminal is left alone. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?<escaped>\\p{Punct})"
              + "|(?<ticks>`++) ?(?<code>.+?) ?\\k<ticks>(?!`)"
              + "|&(?<entity>lt|gt|amp|quot|nbsp|emsp|ensp|#\\d{1,5});"
              + "|(?<break><br ?/?>)"
              + "|</?(?:sub|sup|mark|ins|strong|em|code)>|<!---->| ?⚠"
              + "|(?<![\\w*)'])(?<stars>\\*\\*?)(?<stressed>(?:[\\p{L}\\d&\\\\]|(?<=\\*\\*)[(+$])(?:\\\\.|[^*\\\\])*+)(?<! )\\k<stars>(?![\\w*])");

  private Markdown() {}

  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    Matcher match = MARKUP.matcher(text);
    while (match.find()) {
      match.appendReplacement(plain, Matcher.quoteReplacement(meaning(match)));
    }
    return match.appendTail(plain).toString();
  }

  private static String meaning(Matcher match) {
    if (match.group("code") != null) {
      return match.group("code").replace("\\|", "|");
    } else if (match.group("entity") != null) {
      return entity(match.group("entity"));
    } else if (match.group("stressed") != null) {
      // It holds no star but escaped ones, so this goes one level deep.
      return plain(match.group("stressed"));
    }
    return match.group("break") != null
        ? "\n"
        : Objects.requireNonNullElse(match.group("escaped"), "");
  }

  private static String entity(String name) {
    return switch (name) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      case "nbsp", "emsp", "ensp" -> " ";
      default -> Character.toString(Integer.parseInt(name.substring(1)));
    };
  }
}
