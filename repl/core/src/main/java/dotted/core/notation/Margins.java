package dotted.core.notation;

import dotted.core.convention.Notation;
import dotted.core.convention.Part;
import dotted.core.notation.SymbolList.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Explains the lines above, between and below the rules: titles, counts, lists of symbols, the
 * start symbol, a closing word and sample input. A line that might be a mistyped rule is never
 * explained.
 */
final class Margins {
  static final String ASIDE = "a comment";

  private static final String TITLE = "a title";
  private static final String CLOSING = "(?i)end|eof|done|stop|exit|fin|fim|ende";

  /** Lines in a row that are no rules, and what they are. */
  record Run(List<Line> lines, String what) {}

  final List<Run> runs = new ArrayList<>();
  final Set<String> terminals = new LinkedHashSet<>();

  /**
   * Names that are listed as terminals and have rules too, which then define them for a scanner.
   */
  final Set<String> scanned = new LinkedHashSet<>();

  @Nullable SymbolList start;

  private final Inventory rules;
  private final Notation notation;
  private final boolean file;

  /**
   * Looks at some lines.
   *
   * @param titled whether anything may stand above the rules
   * @param file whether the text is a file's, where a stray line is less likely to be a slip
   */
  Margins(
      Layout layout,
      BitSet strays,
      Inventory rules,
      Notation notation,
      boolean titled,
      boolean file) {
    this.rules = rules;
    this.notation = notation;
    this.file = file;
    List<Line> lines = layout.lines;
    for (int from = 0; from < lines.size(); from++) {
      int to = from;
      while (to < lines.size() && strays.get(lines.get(to).start())) {
        to++;
      }
      List<SymbolList> run =
          withoutTables(lines.subList(from, to)).stream()
              .map(line -> SymbolList.of(line, rules))
              .toList();
      String what =
          run.isEmpty()
              ? null
              : from == 0 ? above(run, titled) : elsewhere(run, to == lines.size());
      if (what == null && to > from && (run.isEmpty() || notation.is(Part.LINES, "skipped"))) {
        what = ASIDE;
      }
      if (what != null) {
        runs.add(new Run(lines.subList(from, to), what));
      }
      from = to;
    }
  }

  static boolean isTableRuler(String line) {
    return line.contains("--") && line.strip().matches("\\|([ :]*-{2,}[ :]*\\|){2,}");
  }

  /** The lines without the Markdown tables among them. */
  private static List<Line> withoutTables(List<Line> lines) {
    List<Line> rest = new ArrayList<>();
    boolean inTable = false;
    for (int i = 0; i < lines.size(); i++) {
      inTable =
          lines.get(i).text().startsWith("|")
              && (inTable || (i + 1 < lines.size() && isTableRuler(lines.get(i + 1).text())));
      if (!inTable) {
        rest.add(lines.get(i));
      }
    }
    return rest;
  }

  private @Nullable String above(List<SymbolList> run, boolean titled) {
    if (!titled || notation.has(Part.ABOVE) && !notation.is(Part.ABOVE, Part.ABOVE.usual())) {
      return null;
    }
    boolean lists = hasBothLists(run);
    for (SymbolList line : run) {
      boolean explained =
          switch (line.kind()) {
            case NOTHING -> !line.line().text().startsWith("|") && !isMistypedDeclaration(line);
            case START, NONTERMINALS, TERMINALS -> lists || isList(line) || isAside(line);
            case OTHER -> isAside(line) || (lists && !hasAlternatives(line));
          };
      if (!explained) {
        return null;
      }
    }
    return take(run, lists, TITLE);
  }

  private static boolean isMistypedDeclaration(SymbolList line) {
    return line.label().startsWith("%") && line.label().matches("%\\p{Ll}+");
  }

  private boolean hasAlternatives(SymbolList line) {
    String text = line.line().text();
    return (text.contains("|") || text.contains("→") || text.contains("->"))
        && rules.looksLikeHead(line.label().isEmpty() ? line.line().words().get(0) : line.label());
  }

  /** Whether some lines list most of the nonterminals, and terminals too. */
  private boolean hasBothLists(List<SymbolList> run) {
    Set<String> heads = new HashSet<>();
    boolean listsTerminals = false;
    for (SymbolList line : run) {
      if (line.kind() == Kind.START || line.kind() == Kind.NONTERMINALS) {
        heads.addAll(line.items());
      }
      listsTerminals |= line.kind() == Kind.TERMINALS;
    }
    return listsTerminals && 3 * heads.size() >= 2 * rules.byHead.size();
  }

  /** Whether a line is a list of symbols with no other list to bear that out. */
  private boolean isList(SymbolList line) {
    if (line.isPlainlyAList() || line.kind() == Kind.OTHER) {
      return line.kind() != Kind.OTHER
          && !(line.label().startsWith("%") && line.label().matches("%(le|ri|no|pr).*"));
    } else if (line.label().isEmpty()) {
      return line.kind() != Kind.NONTERMINALS || 3 * line.items().size() >= 2 * rules.byHead.size();
    }
    return line.kind() == Kind.START
        && line.label().equals("S")
        && line.line().text().contains("=")
        && (!rules.isHead("S") || line.items().contains("S"));
  }

  /** Whether a line is prose, or a comment in some other style. */
  private boolean isAside(SymbolList line) {
    String text = line.line().text();
    if (text.matches("(;|--|%+|\\(\\*|\\*+|!|')\\s.*\\p{L}{3}.*|(--|\\(\\*|;;)\\p{L}{3}.*")
        && !rules.isHead(line.label())) {
      return true;
    }
    String label = line.label();
    boolean heading =
        label.length() > 2
            && !label.startsWith("%")
            && !rules.used.contains(label)
            && !rules.isHead(label);
    boolean mayBeStartRule =
        label.matches("[\\w-]+") && line.items().stream().anyMatch(rules::isHead);
    if (heading && !text.contains("|") && !text.contains("→") && !text.contains("->")) {
      return !mayBeStartRule
              && (label.contains("(")
                  || !text.matches("[\\w-]+ *=.*")
                      && (Character.isUpperCase(label.charAt(0)) || label.charAt(0) > 127 || file))
          || Lines.isProse(text, this::isSymbol);
    }
    return Lines.isProse(text, this::isSymbol);
  }

  private boolean isSymbol(String word) {
    return rules.isHead(word) || rules.used.contains(word);
  }

  private @Nullable String elsewhere(List<SymbolList> run, boolean below) {
    if (below && notation.has(Part.BELOW) && !notation.is(Part.BELOW, Part.BELOW.usual())) {
      return null;
    }
    SymbolList first = run.get(0);
    String text = first.line().text();
    boolean closing =
        text.matches(CLOSING)
            || (first.kind() == Kind.NOTHING && !text.startsWith("|") && !text.startsWith("%"))
            || text.matches("\\d+|[^\\w\\s|]");
    boolean lists = below && hasBothLists(run);
    boolean apart =
        closing
            || (first.line().afterGap() && (file || !below))
            || (below && (lists || first.kind() == Kind.START || first.isPlainlyAList()))
            || (isAside(first) && (!first.label().isEmpty() || !Lexicon.isWordPart(text.charAt(0))))
            || (file
                && below
                && first.kind() == Kind.OTHER
                && first.line().words().size() == 1
                && isSample(first));
    for (SymbolList line : run) {
      boolean lone =
          line.kind() == Kind.START
              && line.label().isEmpty()
              && (below || line.line().words().size() > 1);
      apart =
          apart
              && (line.line().text().matches(CLOSING)
                  || line.kind() == Kind.NOTHING
                  || lone
                  || isAside(line)
                  || isSample(line)
                  || (below && (isList(line) || (lists && !hasAlternatives(line)))));
    }
    if (!apart) {
      return null;
    }
    String rest = closing && run.size() == 1 && below ? "the end of the grammar" : ASIDE;
    return below ? take(run, lists, rest) : rest;
  }

  /** Sample input has no nonterminal, no bar and no arrow. */
  private boolean isSample(SymbolList line) {
    String text = line.line().text();
    return line.items().stream()
            .noneMatch(
                item ->
                    rules.isHead(item) || rules.looksLikeHead(item) && rules.used.contains(item))
        && !rules.looksLikeHead(line.line().words().get(0))
        && (line.label().isEmpty() || !rules.looksLikeHead(line.label()))
        && !text.startsWith("%")
        && !text.contains("|")
        && !text.contains("→")
        && !text.contains("->")
        && !text.contains("::=");
  }

  /** Takes the start and the terminals from the lists of a run, and says what it holds. */
  private String take(List<SymbolList> run, boolean lists, String otherwise) {
    List<SymbolList> lone = new ArrayList<>();
    boolean listed = false;
    boolean above = otherwise.equals(TITLE);
    for (SymbolList line : run) {
      boolean trusted =
          lists || (isList(line) && (above || line.kind() == Kind.START || line.isPlainlyAList()));
      if (trusted
          && line.kind() == Kind.START
          && !line.label().matches("(?i).*(termin|vari).*|N|V")) {
        lone.add(line);
      } else if (trusted && line.kind() == Kind.TERMINALS) {
        line.items().stream()
            .filter(item -> rules.isTerminal(item) || rules.isWord(item))
            .forEach(terminals::add);
      } else if (line.kind() == Kind.NONTERMINALS && line.namesTerminals()) {
        scanned.addAll(line.items());
      }
      listed |= trusted && (line.kind() == Kind.TERMINALS || line.kind() == Kind.NONTERMINALS);
    }
    SymbolList named = start(lone);
    start = named == null ? start : named;
    String what = listed || lone.size() > 1 ? "lists of the symbols" : "";
    if (named != null) {
      what += (what.isEmpty() ? "" : " and ") + "the start symbol, " + head(named);
    }
    return what.isEmpty() ? otherwise : what;
  }

  /** Where the nonterminals are listed one to a line, the start is the one that comes twice. */
  private @Nullable SymbolList start(List<SymbolList> lone) {
    Set<String> seen = new HashSet<>();
    for (SymbolList line : lone) {
      if (lone.size() == 1 || !line.label().isEmpty() || !seen.add(head(line))) {
        return line;
      }
    }
    return null;
  }

  String head(SymbolList line) {
    return line.items().stream().filter(rules::isHead).findFirst().orElseThrow();
  }
}
