package dotted.core.notation;

import dotted.core.convention.Notation;
import dotted.core.convention.Part;
import dotted.core.notation.Arrows.Opening;
import dotted.core.notation.SymbolList.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where the rules of a text begin, as far as its lines show before they are parsed. */
final class Layout {
  /** How many lines that look like rules may be lists of symbols. */
  private static final int MOST_LISTS = 6;

  final List<Line> lines;
  final List<Opening> openings;
  final Set<String> heads = new HashSet<>();

  /** The positions of the lines that begin a rule. */
  final BitSet starts = new BitSet();

  /** The position of the first line that is surely a rule. */
  final int firstRule;

  /** Whether the text has an arrow of another kind than yacc's colon. */
  final boolean hasArrows;

  /** Whether an empty line stands between all the lines, so that it ends nothing. */
  final boolean doubleSpaced;

  Layout(List<Line> lines, Notation notation) {
    this.lines = lines;
    boolean columns = notation.is(Part.ARROW, Part.NONE);
    openings = columns ? rows(notation) : Arrows.openings(lines, notation.get(Part.ARROW));
    boolean spaced = true;
    for (int i = 1; i < lines.size(); i++) {
      spaced &= lines.get(i).afterGap();
    }
    doubleSpaced = spaced;
    int sure = -1;
    for (Opening opening : openings) {
      heads.add(opening.head());
      starts.set(opening.line().start());
      boolean own = opening.arrow().equals(notation.get(Part.ARROW));
      sure = sure < 0 && (own || Arrows.isUnmistakable(opening)) ? openings.indexOf(opening) : sure;
    }
    hasArrows = sure >= 0;
    int first = afterLists(Math.max(0, sure), columns);
    firstRule = openings.isEmpty() ? 0 : openings.get(first).line().start();
  }

  /** The rules of a text with no arrows. A name alone among them has an empty body. */
  private List<Opening> rows(Notation notation) {
    boolean headsAlone = notation.is(Part.LINES, "alternatives");
    List<Opening> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      String head = headsAlone ? "" : Columns.head(line);
      boolean last = i + 1 == lines.size();
      if (head.isEmpty() && Columns.isName(line) && !Character.isDigit(line.text().charAt(0))) {
        boolean isRule =
            headsAlone
                ? line.indent() == 0 && !last && lines.get(i + 1).indent() > 0
                : isAmongRules(i, rows);
        head = isRule ? line.text() : "";
      }
      if (!head.isEmpty()) {
        rows.add(new Opening(line, head, Part.NONE, line.text().indexOf(head) + head.length()));
      }
    }
    return rows;
  }

  private boolean isAmongRules(int at, List<Opening> rows) {
    String name = lines.get(at).text();
    boolean beforeRule = at + 1 < lines.size() && !Columns.head(lines.get(at + 1)).isEmpty();
    // A text that lists its symbols may well name its start last.
    boolean hasHeader = Columns.head(lines.get(0)).isEmpty();
    return !rows.isEmpty()
        && rows.get(rows.size() - 1).line().equals(lines.get(at - 1))
        && !name.equals(rows.get(0).head())
        && (beforeRule || (!hasHeader && name.equals(rows.get(rows.size() - 1).head())));
  }

  /**
   * Lists of symbols may be written like the rules below them: {@code N = S A}, then {@code T = a
   * b}. It takes a list of the heads and another of other symbols to tell them from rules.
   */
  private int afterLists(int sure, boolean columns) {
    for (int first = Math.min(sure + MOST_LISTS, openings.size() - 1); first > sure; first--) {
      if (isHeader(openings.subList(sure, first), first, columns)) {
        return first;
      }
    }
    return sure;
  }

  private boolean isHeader(List<Opening> header, int first, boolean columns) {
    if (header.stream().anyMatch(Layout::isSurelyARule)) {
      return false;
    }
    Set<String> below = new HashSet<>();
    openings.subList(first, openings.size()).forEach(opening -> below.add(opening.head()));
    StringBuilder bodies = new StringBuilder();
    openings.subList(first, openings.size()).forEach(opening -> bodies.append(opening.body()).append(" "));
    List<Kind> kinds = new ArrayList<>();
    for (Opening opening : header) {
      List<String> items = SymbolList.split(columns ? opening.line().text() : opening.body());
      long listed = items.stream().distinct().filter(below::contains).count();
      // E names the terminals in many books, and the expressions in many grammars.
      boolean labelled = columns || !below.contains(opening.head()) || (opening.head().equals("E") && below.size() > 1);
      if (listed == items.size()
          && listed <= 1
          && (kinds.contains(Kind.NONTERMINALS) || below.size() > 1)) {
        kinds.add(Kind.START);
      } else if (3 * listed >= 2L * Math.max(items.size(), below.size())) {
        kinds.add(Kind.NONTERMINALS);
      } else {
        kinds.add(listed == 0 && labelled && 3 * items.stream().filter(item -> bodies.indexOf(item) >= 0).count() > 2L * items.size() - 2 ? Kind.TERMINALS : Kind.OTHER);
      }
    }
    kinds.removeIf(Kind.START::equals);
    if (columns && below.size() > 2 && lines.indexOf(header.get(0).line()) > 1 && kinds.equals(List.of(Kind.NONTERMINALS))) {
      return true; // The terminals are listed above, and begin with a sign.
    }
    return kinds.size() == 2 && kinds.containsAll(List.of(Kind.NONTERMINALS, Kind.TERMINALS));
  }

  private static boolean isSurelyARule(Opening opening) {
    return opening.body().contains(" | ")
        || (Arrows.isUnmistakable(opening) && opening.head().length() < 5);
  }
}
