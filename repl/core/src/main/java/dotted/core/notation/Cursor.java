package dotted.core.notation;

import dotted.core.grammar.Place;
import dotted.core.grammar.Places;
import dotted.core.grammar.SyntaxException;
import dotted.core.graph.IntList;
import java.util.stream.Collectors;

/** A position in typed text. It reads the plain form, and knows the place of each character. */
final class Cursor {
  private final String source;
  private final Places places;
  private final IntList origins = new IntList();
  private final int lastCommentEnd;

  final String text;
  int at;

  Cursor(String typed, Place start) {
    boolean maybeLatex = typed.indexOf('\\') >= 0 || typed.stripLeading().startsWith("$");
    source = maybeLatex ? typed.lines().map(Latex::plain).collect(Collectors.joining("\n")) : typed;
    places = new Places(source, start);
    text = Typography.fold(source, origins);
    lastCommentEnd = text.lastIndexOf("*/");
  }

  Place place() {
    return place(at);
  }

  Place place(int position) {
    return places.of(origins.get(position));
  }

  /** Text as it was typed, for what must not be folded: quotations, patterns and actions. */
  String typed(int from, int to) {
    return source.substring(origins.get(from), origins.get(to));
  }

  /** The character here; a line break at the end of the text. */
  char peek() {
    return charAt(at);
  }

  char charAt(int position) {
    return position < text.length() ? text.charAt(position) : '\n';
  }

  boolean atEnd() {
    return at >= text.length();
  }

  boolean atLineEnd() {
    return peek() == '\n';
  }

  int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  boolean take(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  void skipSpaces() {
    while (!atLineEnd() && Character.isWhitespace(peek())) {
      at++;
    }
  }

  /** Skips spaces and comments, up to the end of the line. */
  void skipBlanks() {
    skipSpaces();
    while (atComment()) {
      at = sees("//") ? lineEnd() : text.indexOf("*/", at + 2) + 2;
      skipSpaces();
    }
  }

  boolean atComment() {
    boolean operator =
        at > 0 && Lexicon.isWordPart(charAt(at - 1)) && Lexicon.isWordPart(charAt(at + 2));
    return (sees("//") && !operator) || (sees("/*") && lastCommentEnd >= at + 2);
  }

  SyntaxException error(String message, String hint) {
    return new SyntaxException(place(), message, hint);
  }
}
