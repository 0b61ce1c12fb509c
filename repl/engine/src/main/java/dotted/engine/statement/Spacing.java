package dotted.engine.statement;

import java.util.BitSet;
import java.util.List;

/**
 * Finds the empty lines that do not end a statement, because the line below them goes on with it.
 */
final class Spacing {
  private final List<String> lines;
  private final StatementReader.Commands commands;
  private final int linesApart;
  private final boolean doubled;
  private final BitSet bridged = new BitSet();

  /**
   * The last line that said something, and where the rules or the body that it belongs to began.
   */
  private int above = -1;

  private int runStart;
  private boolean inBody;
  private boolean inColonRule;

  private Spacing(List<String> lines, StatementReader.Commands commands, int linesApart) {
    this.lines = lines;
    this.commands = commands;
    this.linesApart = linesApart;
    doubled = isDouble(lines);
  }

  /**
   * The positions of those lines.
   *
   * @param linesApart after so many lines of rules with no command among them, the rest are one
   *     statement
   */
  static BitSet bridged(List<String> lines, StatementReader.Commands commands, int linesApart) {
    Spacing spacing = new Spacing(lines, commands, linesApart);
    for (int i = 0; i < lines.size(); i++) {
      if (!Lines.isVoid(Lines.content(lines.get(i)))) {
        spacing.take(i);
      }
    }
    return spacing.bridged;
  }

  /** Whether an empty line stands between all the lines. */
  static boolean isDouble(List<String> lines) {
    for (int i = 1; i < lines.size(); i++) {
      if (!Lines.isVoid(Lines.content(lines.get(i)))
          && !Lines.isVoid(Lines.content(lines.get(i - 1)))) {
        return false;
      }
    }
    return true;
  }

  private void take(int at) {
    String line = lines.get(at);
    if (Lines.isCommand(line)) {
      inBody = commands.takesBody(line);
      inColonRule = false;
      runStart = at + 1;
    } else if (inBody) {
      // A body cannot be empty, so an empty line at its start is spacing, and so are those like it
      // further on.
      boolean spaced =
          Lines.content(lines.get(runStart)).isEmpty() && (above < runStart || at - above == 2);
      bridged.set(above + 1, spaced ? at : above + 1);
      inBody = spaced || at - above == 1;
    } else {
      String plain = Lines.plain(line);
      if (above >= runStart && at - above > 1 && goesOn(at, plain)) {
        bridged.set(above + 1, at);
      }
      boolean opensBody = plain.startsWith(": ") || plain.startsWith(":\t");
      inColonRule =
          Lines.beginsColonRule(plain) || opensBody || (inColonRule && !Lines.hasArrow(plain));
      inColonRule &= !plain.endsWith(";");
    }
    above = at;
  }

  private boolean goesOn(int at, String plain) {
    String before = Lines.plain(lines.get(above));
    boolean isLong = above - runStart >= linesApart;
    if (Lines.beginsWithArrow(plain)) {
      return Lines.isName(before) || before.startsWith("<") || isLong;
    } else if (plain.startsWith("|") || plain.startsWith(";")) {
      return inColonRule || isLong || (doubled && isOpen(before));
    } else if (beginsClause(plain)) {
      return isLong;
    }
    boolean isHeadAlone = before.endsWith(";") && Lines.isName(plain);
    return (isLong && isHeadAlone && !inColonRule) || isMoreOfAlternative(at, plain, before);
  }

  private boolean isMoreOfAlternative(int at, String plain, String before) {
    boolean indented = Statement.indent(lines.get(at)) > 0;
    boolean dangles =
        before.endsWith("|")
            || before.endsWith(":")
            || Lines.hasArrow(before.substring(Math.max(0, before.length() - 2)));
    return doubled ? indented || dangles || plain.startsWith("}") : indented && dangles;
  }

  private static boolean beginsClause(String plain) {
    boolean isAttachment = plain.startsWith("%empty") || plain.startsWith("%prec ");
    return Lines.hasArrow(plain)
        || Lines.beginsColonRule(plain)
        || (plain.startsWith("%") && !isAttachment);
  }

  /** Whether a line leaves a bracket open, which under %ebnf a bar on the next line belongs to. */
  private static boolean isOpen(String plain) {
    long opened = plain.chars().filter(c -> "([{".indexOf(c) >= 0).count();
    return opened > plain.chars().filter(c -> ")]}".indexOf(c) >= 0).count();
  }
}
