package dotted.core.notation;

import java.util.ArrayList;
import dotted.core.convention.Notation;
import dotted.core.convention.Part;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks out what surrounds rules in their own lines. Every other character keeps its position. */
final class Framing {
  private static final String LABEL =
      "[^\\x00-\\x7F]*\\s*(G\\S{0,5}|P|Productions|Rules)?\\s*(:|[:=][^|]*\\{|\\{)";
  private static final String HEAD = "\\s*(\\(?\\d+[.)])?\\s*[^\\s:]+\\s*";

  private Framing() {}

  /**
   * The text of a cursor without the lines that a notation counts off, and without backquotes or
   * braces around rules.
   */
  static String remove(Cursor in, Notation notation, boolean first) {
    StringBuilder text = new StringBuilder(in.text);
    List<Line> lines = Line.of(in);
    int above = first ? count(notation, Part.ABOVE) : 0;
    int below = first ? count(notation, Part.BELOW) : 0;
    if (above + below < lines.size()) {
      blank(text, lines.subList(0, above));
      blank(text, lines.subList(lines.size() - below, lines.size()));
    }
    for (Line line : lines) {
      if (line.text().endsWith("`") && line.text().matches("([-*] +|\\d+\\. +)?`[^`]+`")) {
        blank(text, line.start(), line.start() + line.text().indexOf('`') + 1);
        blank(text, line.end() - 1, line.end());
      }
    }
    removeLabel(text, lines);
    if (in.text.contains("< ")) {
      tightenAngles(text);
    }
    return text.toString();
  }

  /**
   * Some courses begin every rule with #. Where no rule stands outside them, those are no comments.
   */
  static String uncomment(Cursor in) {
    if ((in.text.indexOf('#') < 0 && !in.text.contains("//"))
        || !Arrows.openings(Line.of(in), "=").isEmpty()) {
      return in.text;
    }
    StringBuilder text = new StringBuilder(in.text);
    Matcher rule = Pattern.compile("(?m)^[ \\t]*" + Lines.MARKED_RULE).matcher(in.text);
    while (rule.find()) {
      blank(text, rule.start(1), rule.end(1));
    }
    return text.toString();
  }

  private static int count(Notation notation, Part part) {
    return notation.is(part, part.usual()) ? 0 : Integer.parseInt(notation.get(part));
  }

  static void blank(StringBuilder text, List<Line> lines) {
    for (Line line : lines) {
      blank(text, line.start(), line.end());
    }
  }

  private static void blank(StringBuilder text, int from, int to) {
    for (int i = from; i < to; i++) {
      text.setCharAt(i, ' ');
    }
  }

  /** Books write the rules as a set, {@code P = { S → a, A → b }}, or after a label. */
  private static void removeLabel(StringBuilder text, List<Line> lines) {
    List<Line> rules = new ArrayList<>();
    boolean braced = false;
    for (Line line : lines) {
      if (line.text().contains("→") || line.text().contains("->")) {
        rules.add(line);
      }
      braced = rules.isEmpty() ? line.text().endsWith("{") : braced;
    }
    if (rules.isEmpty()) {
      return;
    }
    Line first = rules.get(0);
    String before = first.text().substring(0, Math.max(first.text().indexOf('→'), 0));
    before = before.isEmpty() ? first.text().substring(0, Math.max(first.text().indexOf("->"), 0)) : before;
    int end = Math.max(before.lastIndexOf('{'), before.lastIndexOf(':')) + 1;
    if (end > 0 && Lexicon.headingEnd(before, 0) == 0 && before.substring(0, end).matches(LABEL) && before.substring(end).matches(HEAD)) {
      blank(text, first.start(), first.start() + end);
      braced |= before.contains("{");
    }
    Line last = rules.get(rules.size() - 1);
    String tail = text.substring(last.start(), last.end());
    if (braced && tail.contains("}") && !tail.contains("{")) {
      blank(text, last.start() + tail.lastIndexOf('}'), last.end());
    }
  }

  /** Where the heads are written {@code < expr >}, the spaces are no part of any name. */
  private static void tightenAngles(StringBuilder text) {
    String padded = "< +(\\p{L}[\\p{L}\\p{N}_' -]{0,60}?) +>";
    if (Pattern.compile("(?m)^[ \\t]*" + padded + "[ \\t]*([:=→]|->)").matcher(text).find()) {
      Matcher name = Pattern.compile(padded).matcher(text.toString());
      while (name.find()) {
        String tight = "<" + name.group(1) + ">";
        text.replace(
            name.start(), name.end(), tight + " ".repeat(name.group().length() - tight.length()));
      }
    }
  }
}
