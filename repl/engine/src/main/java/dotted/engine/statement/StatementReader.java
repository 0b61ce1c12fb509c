package dotted.engine.statement;

import dotted.core.grammar.Place;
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

  /**
   * Each statement has the grammar read and shown again, so thousands in a row would take quadratic
   * time.
   */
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
    return accept(text.isEmpty() ? List.of("") : text.lines().toList(), MOST_LINES_APART);
  }

  /**
   * The statements of a whole file.
   *
   * @param loaded whether its rules go unanswered, so that those in a row may as well be one
   *     statement
   */
  public List<Statement> readFile(String text, boolean loaded) {
    List<String> all = text.lines().toList();
    boolean joined = loaded || (Spacing.isDouble(all) && all.stream().noneMatch(Lines::isCommand));
    List<Statement> whole = accept(all, joined ? 0 : MOST_LINES_APART);
    whole.addAll(finish());
    return whole;
  }

  /** A whole file as one yacc statement, without any title above it or fence around it. */
  public Statement readYaccFile(String text) {
    List<String> all =
        withoutTitle(
            text.lines()
                .map(line -> Lines.isFence(line) && !line.contains("*/") ? "" : line)
                .toList());
    return new Statement(Statement.Kind.YACC, String.join("\n", all), new Place(file, 1, 1), title);
  }

  /**
   * Some text without the Markdown fence that encloses all of it, if one does. Its lines keep their
   * numbers.
   */
  public static String unfenced(String text) {
    String inner = text.strip();
    int last = inner.lastIndexOf('\n');
    if (last < 0 || !Lines.isFence(inner) || !Lines.isFence(inner.substring(last + 1))) {
      return text;
    }
    return text.substring(0, Statement.indent(text))
        + inner.substring(inner.indexOf('\n'), last + 1);
  }

  /** The number of the line that comes next. */
  public int nextLine() {
    return number + 1;
  }

  private List<String> withoutTitle(List<String> all) {
    if (begun) {
      return all;
    }
    for (String line : all) {
      begun = begun || !Lines.isVoid(Lines.content(line));
    }
    title = Title.of(all, new Place(file, nextLine(), 1), commands).orElse(null);
    return title == null ? all : title.erase(all, nextLine());
  }

  private List<Statement> accept(List<String> given, int linesApart) {
    List<String> all = withoutTitle(given);
    BitSet bridged = Spacing.bridged(all, commands, linesApart);
    boolean[] yaccAhead = new boolean[all.size() + 1];
    for (int i = all.size() - 1; i >= 0; i--) {
      yaccAhead[i] =
          Lines.content(all.get(i)).startsWith("%%") || (yaccAhead[i + 1] && !endsYacc(all.get(i)));
    }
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

  private List<Statement> accept(String line, boolean yaccAhead) {
    String content = Lines.content(line);
    if (open == Statement.Kind.COMMAND
        && Statement.commandName(line).isEmpty()
        && (!fence.isEmpty() || (lines.size() == 1 && Lines.isFence(content)))) {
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
    boolean blank = content.isEmpty() || Lines.isFence(content);
    List<Statement> whole = new ArrayList<>();
    if (command || (open == Statement.Kind.YACC ? Lines.isFence(content) : blank && !inComment)) {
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
    if (open != null || !(blank || Lines.isComment(content))) {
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
    return beginsYacc(Lines.content(line)) && !Lines.content(line).startsWith("%token");
  }

  private static boolean isDeclarationOrComment(String content) {
    return content.startsWith("%") || content.startsWith("/*") || content.startsWith("//");
  }

  private static boolean isBlockComment(String text) {
    return text.startsWith("/*") && text.indexOf("*/") == text.length() - 2;
  }
}
