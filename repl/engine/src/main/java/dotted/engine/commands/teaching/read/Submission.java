package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Place;
import dotted.core.notation.Typography;
import dotted.engine.answer.Failure;
import dotted.engine.command.Argument;
import dotted.engine.command.Context;
import dotted.engine.statement.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The body of {@code :check}, and the pieces of it that turn out to be unreadable. */
public final class Submission {
  /**
   * A piece that means nothing in this grammar.
   *
   * @param wanted what should stand there, such as "an action"
   */
  public record Unreadable(Argument piece, String wanted, String hint) {}

  private static final Pattern ASIDE = Pattern.compile("\\s*(```|~~~|#{2,} |//\\s).*");
  private static final Pattern REMARK = Pattern.compile("(> \\*\\*)?(Hint|Note|Warning):.*");

  private final Context context;
  private final SymbolNames names;
  private final Place start;
  private final List<Argument> lines = new ArrayList<>();
  private final List<Unreadable> unreadable = new ArrayList<>();

  /** Takes a body without its fences and asides. It fails if nothing is left. */
  public Submission(Argument body, Context context) {
    this.context = context;
    names = new SymbolNames(context);
    start = body.place();
    int number = start.line();
    boolean inRemark = false;
    for (String typed : body.text().lines().toList()) {
      String line = typed.replaceAll("[\\u200B\\uFEFF\\u00AD]", "").replaceAll("\\p{Zs}", " ");
      boolean runsOn = inRemark && line.startsWith("      ");
      inRemark = runsOn || REMARK.matcher(line).matches();
      lines.add(
          new Argument(
              inRemark || ASIDE.matcher(line).matches() ? "" : line,
              new Place(start.file(), number++, 1)));
    }
    if (lines.stream().allMatch(line -> line.text().isBlank())) {
      throw new Failure(
          "there is no answer to mark",
          "Write it right under :check, and between ~~~ fences if it has empty lines. :check --blank prints a form.");
    }
  }

  public List<Unreadable> unreadable() {
    return List.copyOf(unreadable);
  }

  Context context() {
    return context;
  }

  SymbolNames names() {
    return names;
  }

  List<Argument> lines() {
    return lines;
  }

  void reject(Argument piece, String wanted, String hint) {
    unreadable.add(new Unreadable(piece, wanted, hint));
  }

  /** The failure for a body in which nothing at all can be made out. */
  Failure failure(String message, String hint) {
    return new Failure(start, message, hint);
  }

  /** For an answer that needs no columns: each line without bullets, table cells and markup. */
  List<Argument> plainLines() {
    List<Argument> plain = new ArrayList<>();
    for (Argument line : lines) {
      String text = line.text().strip();
      if (Dialect.isRuleLine(text)) {
        continue;
      }
      if (text.startsWith("|") && text.endsWith("|")) {
        text = join(Dialect.PIPES.rows(List.of(line)));
      } else if (text.matches("\"([^\"]|\"\")++\"[,;]*") && names.find(text).isEmpty()) {
        text = text.substring(1, text.lastIndexOf('"')).replace("\"\"", "\"");
      } else if (isBulleted(text)) {
        text = Markdown.plain(text.substring(2));
      } else if (names.hasNoBackslash()) {
        text = Markdown.plain(text.replaceFirst("(?<!\\\\)\\\\$", ""));
      }
      plain.add(
          new Argument(
              Typography.fold(text).strip(), line.place().plus(Statement.indent(line.text()))));
    }
    return plain;
  }

  /** A dash or star that is also a terminal is a bullet only before a set, a cell or an item. */
  private boolean isBulleted(String text) {
    return text.matches("[-*] .*")
        && (names.find(text.substring(0, 1)).isEmpty()
            || text.matches("(?i). (\\W*(first|follow|action|goto|M\\[)|\\S+ ?(→|->)).*"));
  }

  /** A line of CSV as plain text. */
  static Argument unquoted(Argument line, Dialect dialect) {
    Argument flat = new Argument(line.text().replace('\n', ' '), line.place());
    return new Argument(join(dialect.rows(List.of(flat))).strip(), line.place());
  }

  private static String join(List<List<Argument>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .map(cell -> cell.text().strip())
        .collect(Collectors.joining("  "));
  }
}
