package dotted.engine.statement;

import dotted.core.grammar.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Lines of prose above the first rule. A line that might be a mistyped rule is never one of them.
 *
 * @param text the first of them
 * @param lastLine the number of the last of them
 */
public record Title(String text, Place place, int lastLine) {
  private static final int MOST_LINES = 5;

  /** How many lines below are searched for the words of a title. */
  private static final int REACH = 200;

  /** The commands that may stand between a title and its grammar. */
  private static final List<String> OPENERS =
      List.of("grammar", "example", "load", "yacc", "set", "reset");

  /** The title with which some lines begin, if they have one and a grammar follows it. */
  static Optional<Title> of(List<String> lines, Place start, StatementReader.Commands commands) {
    int first = next(lines, 0);
    int at = first;
    int length = 0;
    for (int count = 0;
        count < MOST_LINES && at < lines.size() && isProse(lines, at, commands);
        count++) {
      length = at + 1;
      at = next(lines, length);
    }
    if (length == 0
        || at == lines.size()
        || (Lines.isCommand(lines.get(at))
            && !OPENERS.contains(Statement.commandName(lines.get(at))))) {
      return Optional.empty();
    }
    return Optional.of(
        new Title(
            Lines.content(lines.get(first)).strip(),
            new Place(start.file(), start.line() + first, 1),
            start.line() + length - 1));
  }

  /** The lines from some number on, with empty ones in place of the title. */
  List<String> erase(List<String> lines, int firstLine) {
    List<String> left = new ArrayList<>(lines);
    Collections.fill(left.subList(0, lastLine - firstLine + 1), "");
    return left;
  }

  private static int next(List<String> lines, int from) {
    int at = from;
    while (at < lines.size() && Lines.isVoid(Lines.content(lines.get(at)))) {
      at++;
    }
    return at;
  }

  private static boolean isProse(List<String> lines, int at, StatementReader.Commands commands) {
    String line = Lines.plain(lines.get(at));
    int below = next(lines, at + 1);
    if (line.isEmpty() || below == lines.size() || hasNotation(line)) {
      return false;
    }
    if (isPartOfRule(line, Lines.plain(lines.get(below)))) {
      return false;
    }
    List<String> words = words(line);
    boolean lacksColon =
        !words.isEmpty()
            && words.size() < 3
            && Character.isLowerCase(line.charAt(0))
            && commands.exists(words.get(0));
    return !lacksColon
        && (namesGrammar(line)
            || !resemblesRule(line, lines.subList(below, Math.min(lines.size(), below + REACH))));
  }

  private static boolean hasNotation(String line) {
    return "%/:$<".indexOf(line.charAt(0)) >= 0
        || Lines.hasArrow(line)
        || line.contains("|")
        || line.endsWith(";");
  }

  /** "Grammar: sums" is a rule in yacc's notation, unless the grammar is written with arrows. */
  private static boolean isPartOfRule(String line, String next) {
    boolean goesOn = Lines.beginsWithArrow(next) || next.startsWith("|") || next.startsWith(";");
    if (goesOn || line.matches("G[\\d']*\\[.+\\] *:")) {
      return true;
    }
    boolean arrowsFollow = !Lines.isCommand(next) && Lines.hasArrow(next);
    return Lines.beginsColonRule(line) && (Character.isLowerCase(line.charAt(0)) || !arrowsFollow);
  }

  /** As books do: G = (V, T, P, S), or G1: */
  private static boolean namesGrammar(String line) {
    return line.matches("G\\S{0,4} *= *[(<].*,.*,.*|G(\\d+|\\(.+\\)) *:?");
  }

  /**
   * Whether a line has a sign where an arrow would be, only short words after a capital, or mostly
   * the grammar's own words.
   */
  private static boolean resemblesRule(String line, List<String> below) {
    List<String> words = words(line);
    if (line.matches("[\\p{L}\\p{N}_']+ *([=>?~\uFFFD]|- +>|-[-=]|:-).*")
        && !line.matches("\\p{L}+\uFFFD.*")) {
      return true;
    } else if (words.isEmpty()) {
      return false;
    } else if (words.get(0).matches("\\p{Lu}\\p{N}*")
        && words.stream().noneMatch(word -> word.matches("\\p{L}\\p{Ll}{4,}"))) {
      return true;
    }
    Set<String> symbols = new HashSet<>();
    for (String other : below) {
      String plain = Lines.plain(other);
      boolean ruleLike =
          Lines.hasArrow(plain) || Lines.beginsColonRule(plain) || plain.startsWith("|");
      if (ruleLike && !Lines.isCommand(plain) && !Lines.isVoid(plain)) {
        symbols.addAll(words(plain));
      }
    }
    return (Lines.beginsColonRule(line) && symbols.contains(words.get(0)))
        || 2 * words.stream().filter(symbols::contains).count() >= words.size();
  }

  private static List<String> words(String line) {
    return Arrays.stream(line.split("[^\\p{L}\\p{N}_]+"))
        .filter(word -> !word.isEmpty() && !Character.isDigit(word.charAt(0)))
        .toList();
  }
}
