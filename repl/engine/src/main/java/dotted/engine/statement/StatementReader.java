package dotted.engine.statement;

import dotted.core.grammar.Place;
import dotted.core.notation.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes lines one at a time, and gives each statement as soon as it is known to be whole. */
public final class StatementReader {
  /** What must be known of commands to see where a statement ends. */
  public interface Commands {
    boolean exists(String name);

    boolean takesBody(String line);

    /** Whether a line is a short command but for its colon. */
    default boolean lacksColon(String line) {
      String[] words = line.strip().split("\\s+", -1);
      return words.length < 3 && words[0].matches("\\p{Ll}{2,}") && exists(words[0]);
    }
  }

  private static final List<String> YACC_ONLY =
      List.of(
          "%%",
          "%{",
          "%union",
          "%define",
          "%code",
          "%type",
          "%nterm",
          "%expect",
          "%require",
          "%skeleton",
          "%language",
          "%pure",
          "%locations",
          "%parse-param",
          "%lex-param",
          "%glr-parser",
          "%name-prefix",
          "%token <");

  /** Each statement has the grammar read again, so thousands in a row would take quadratic time. */
  private static final int MOST_LINES_APART = 200;

  private final Commands commands;
  private final String file;
  private final List<String> lines = new ArrayList<>();
  private Statement.@Nullable Kind open;
  private int number;
  private long pendingSize;
  private boolean inComment;
  private boolean begun;
  private @Nullable Title title;

  /** The fence that opened a command's body, which may then hold empty lines; else empty. */
  private String fence = "";

  /** The lines since the last command or rule: in a pipe, the head of a yacc file may be past. */
  private final List<String> declarations = new ArrayList<>();

  /**
   * Begins at line 1.
   *
   * @param file the name that places will carry, or empty
   */
  public StatementReader(Commands commands, String file) {
    this.commands = commands;
    this.file = file;
  }

  /** Whether a statement has begun and not ended. */
  public boolean isPending() {
    return open != null;
  }

  /** About how many characters have been taken since a statement was last given. */
  public long pendingSize() {
    return pendingSize;
  }

  /** The statement so far, which is left open. */
  public Optional<Statement> pending() {
    if (open == null) {
      return Optional.empty();
    }
    boolean yacc =
        open == Statement.Kind.YACC && lines.stream().anyMatch(StatementReader::isYaccMark);
    Statement.Kind kind = open == Statement.Kind.YACC && !yacc ? Statement.Kind.RULES : open;
    return Optional.of(
        new Statement(
            kind, String.join("\n", lines), new Place(file, number - lines.size() + 1, 1), title));
  }

  /** Takes several lines, which may hold a yacc file. The last statement may stay open. */
  public List<Statement> acceptAll(String text) {
    return accept(text.isEmpty() ? List.of("") : text.lines().toList(), false);
  }

  /**
   * The statements of a whole file.
   *
   * @param loaded whether its rules go unanswered, so that those in a row may as well be one
   *     statement
   */
  public List<Statement> readFile(String text, boolean loaded) {
    List<String> all = text.lines().toList();
    // Its first lines must not be dropped as comments.
    if (all.stream().filter(Lines::isMarkedRule).count() > 1
        && all.stream()
            .noneMatch(
                line ->
                    Statement.isCommand(line) || line.startsWith("%") || Statement.isFence(line))) {
      return List.of(new Statement(Statement.Kind.RULES, text, new Place(file, 1, 1)));
    }
    List<Statement> whole = accept(all, loaded || all.stream().noneMatch(Statement::isCommand));
    whole.addAll(finish());
    return whole;
  }

  /** A whole file as one yacc statement, without any title above it or fence around it. */
  public Statement readYaccFile(String text) {
    List<String> all =
        withoutTitle(
            text.lines()
                .map(line -> Statement.isFence(line) && !line.contains("*/") ? "" : line)
                .toList(),
            true);
    return new Statement(Statement.Kind.YACC, String.join("\n", all), new Place(file, 1, 1), title);
  }

  /**
   * Some text without the Markdown fence that encloses all of it, if one does. Its lines keep their
   * numbers.
   */
  public static String unfenced(String text) {
    String inner = text.strip();
    int last = inner.lastIndexOf('\n');
    if (last < 0 || !Statement.isFence(inner) || !Statement.isFence(inner.substring(last + 1))) {
      return text;
    }
    return text.substring(0, Statement.indent(text))
        + inner.substring(inner.indexOf('\n'), last + 1);
  }

  /** The number of the line that comes next. */
  public int nextLine() {
    return number + 1;
  }

  private List<String> withoutTitle(List<String> all, boolean yacc) {
    if (begun) {
      return all;
    }
    for (String line : all) {
      begun = begun || !Statement.isVoid(line);
    }
    title = Title.of(all, new Place(file, nextLine(), 1), commands, yacc).orElse(null);
    return title == null ? all : title.erase(all, nextLine());
  }

  /**
   * Takes some lines.
   *
   * @param joined whether rules in a row are one statement, whatever empty lines they have
   */
  private List<Statement> accept(List<String> given, boolean joined) {
    List<String> unmarked = open == Statement.Kind.YACC ? given : withoutFalseMarks(given);
    boolean[] yaccAhead = new boolean[given.size() + 1];
    for (int i = given.size() - 1; i >= 0; i--) {
      String line = unmarked.get(i);
      yaccAhead[i] =
          Statement.content(line).startsWith("%%") || (yaccAhead[i + 1] && !endsYacc(line));
    }
    List<String> all = withoutTitle(unmarked, yaccAhead[0]);
    BitSet bridged = Spacing.bridged(all, commands, joined ? 0 : MOST_LINES_APART);
    List<Statement> whole = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      pendingSize += all.get(i).length() + 1;
      boolean inStatement = open == Statement.Kind.RULES || open == Statement.Kind.COMMAND;
      if (bridged.get(i) && inStatement && fence.isEmpty() && !inComment) {
        number++;
        lines.add("");
      } else {
        whole.addAll(accept(all.get(i), yaccAhead[i]));
      }
    }
    return whole;
  }

  /** Some courses borrow yacc's %% to set off rules that have arrows, or lists of symbols. */
  private static List<String> withoutFalseMarks(List<String> lines) {
    int mark = 0;
    while (mark < lines.size() && !lines.get(mark).startsWith("%%")) {
      mark++;
    }
    int below = mark + 1;
    while (below < lines.size() && Statement.isVoid(lines.get(below))) {
      below++;
    }
    if (below >= lines.size()) {
      return lines;
    }
    List<String> above = lines.subList(0, mark);
    boolean listsAbove =
        above.stream()
                .noneMatch(
                    line ->
                        line.startsWith("%") || line.contains("/*") || Statement.isCommand(line))
            && above.stream()
                .anyMatch(line -> line.matches("(\\w+:\\w+,.*)|([A-Z_]+ +){2,99}[A-Z_]* *"));
    if (!listsAbove && Lines.start(lines.get(below)) != Lines.Start.RULE) {
      return lines;
    }
    List<String> unmarked = new ArrayList<>(lines);
    for (int i = mark; i < lines.size() && !Statement.isCommand(lines.get(i)); i++) {
      unmarked.set(i, lines.get(i).strip().equals("%%") ? "" : lines.get(i));
    }
    return unmarked;
  }

  private List<Statement> accept(String line, boolean yaccAhead) {
    String content = Statement.content(line);
    if (open == Statement.Kind.COMMAND
        && Statement.commandName(line).isEmpty()
        && (!fence.isEmpty() || (lines.size() == 1 && Statement.isFence(content)))) {
      number++;
      lines.add(line);
      if (fence.isEmpty()) {
        fence = content.replaceFirst("^(`+|~+).*", "$1");
        return List.of();
      }
      return content.startsWith(fence) ? finish() : List.of();
    }
    return acceptUnfenced(line, content, yaccAhead);
  }

  private List<Statement> acceptUnfenced(String line, String content, boolean yaccAhead) {
    boolean command =
        (open == Statement.Kind.YACC || inComment)
            ? endsYacc(line)
            : !Statement.commandName(line).isEmpty();
    boolean blank = content.isEmpty() || Statement.isFence(content);
    List<Statement> whole = new ArrayList<>();
    if (command
        || (open == Statement.Kind.YACC ? Statement.isFence(content) : blank && !inComment)) {
      whole.addAll(finish());
    }
    number++;
    if (command) {
      declarations.clear();
      open = Statement.Kind.COMMAND;
      lines.add(line);
      if (!commands.takesBody(line)) {
        whole.addAll(finish());
      }
    } else if (open == Statement.Kind.COMMAND || open == Statement.Kind.YACC) {
      lines.add(line);
    } else {
      rules(line, content, blank, yaccAhead);
    }
    return whole;
  }

  private void rules(String line, String content, boolean blank, boolean yaccAhead) {
    boolean mayHeadYacc = inComment || isDeclarationOrComment(content);
    if (!blank && (yaccAhead || beginsYacc(content))) {
      open = Statement.Kind.YACC;
      if (declarations.size() > lines.size()) {
        lines.clear();
        lines.addAll(declarations);
      }
      declarations.clear();
    } else if (blank || mayHeadYacc) {
      declarations.add(blank ? "" : line);
    } else {
      declarations.clear();
    }
    inComment =
        open != Statement.Kind.YACC
            && (inComment || content.startsWith("/*"))
            && !content.contains("*/");
    if (open != null || !(blank || Statement.isComment(content))) {
      open = open == null ? Statement.Kind.RULES : open;
      lines.add(line);
    }
  }

  /** Ends the open statement, as the end of the input does. */
  public List<Statement> finish() {
    Optional<Statement> statement = pending();
    open = null;
    inComment = false;
    fence = "";
    lines.clear();
    if (statement.isEmpty() || isBlockComment(statement.get().text().strip())) {
      return List.of();
    }
    title = null;
    pendingSize = 0;
    return List.of(statement.get());
  }

  /** In yacc a colon may begin a line, so only a command's own name, not indented, ends it. */
  private boolean endsYacc(String line) {
    return line.startsWith(":") && commands.exists(Statement.commandName(line));
  }

  private static boolean beginsYacc(String content) {
    return content.startsWith("%") && YACC_ONLY.stream().anyMatch(content::startsWith);
  }

  private static boolean isYaccMark(String line) {
    return beginsYacc(Statement.content(line)) && !Statement.content(line).startsWith("%token");
  }

  private static boolean isDeclarationOrComment(String content) {
    return content.startsWith("%") || content.startsWith("/*") || content.startsWith("//");
  }

  private static boolean isBlockComment(String text) {
    return text.startsWith("/*") && text.indexOf("*/") == text.length() - 2;
  }
}
