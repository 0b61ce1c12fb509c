package dotted.core.yacc;

import dotted.core.grammar.Place;
import dotted.core.grammar.Remark;
import dotted.core.grammar.SyntaxException;
import dotted.core.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The text of a yacc file, which knows the place of each offset and gathers the remarks. */
final class SourceText {
  final String text;
  final char[] chars;
  final List<Remark> remarks = new ArrayList<>();
  private final Place start;
  private final int[] lineStarts;

  SourceText(String text, Place start) {
    this.text = text;
    this.start = start;
    chars = text.toCharArray();
    IntList starts = new IntList();
    int next = 0;
    do {
      starts.add(next);
      next = text.indexOf('\n', next) + 1;
    } while (next > 0);
    lineStarts = starts.toArray();
  }

  /** The character at an offset, or NUL outside the text. */
  char at(int offset) {
    return offset >= 0 && offset < chars.length ? chars[offset] : '\0';
  }

  int endOfLine(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? chars.length : end;
  }

  /** The offset after the comment that begins at one; the same offset if none does. */
  int afterComment(int offset) {
    if (at(offset) != '/') {
      return offset;
    }
    if (at(offset + 1) == '*') {
      int end = text.indexOf("*/", offset + 2);
      if (end < 0) {
        throw error(offset, "This comment is never closed.", "End it with */.");
      }
      return end + 2;
    }
    return at(offset + 1) == '/' ? endOfLine(offset) : offset;
  }

  Place place(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found < 0 ? -found - 2 : found;
    int column = text.codePointCount(lineStarts[line], offset) + (line == 0 ? start.column() : 1);
    return new Place(start.file(), start.line() + line, column);
  }

  SyntaxException error(int offset, String message, String hint) {
    return new SyntaxException(place(offset), message, hint);
  }

  void remark(int offset, String message) {
    remarks.add(new Remark(message, place(offset)));
  }
}
