package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Place;
import dotted.core.grammar.SyntaxException;
import dotted.core.lr.LrItem;
import dotted.core.notation.ItemReader;
import dotted.core.notation.Typography;
import dotted.engine.command.Argument;
import dotted.engine.view.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a set of items: one or several on a line, in braces or not, under a title or not. */
public final class ItemsReader {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)^\"?(?:(?:closure|goto) ?\\((?:\\{.*?}.*?|.*?)\\) *(?:[=:]|$|(?= \\(not a state)))?"
              + " *(?:(?:I_?[\\d₀-₉]+|state \\d+|kernel) *(?:[=:]|$|(?= \\()))?"
              + " *(?:\\((?:not a state of )?\\w+\\(\\d\\)\\)\"?,*)? *");
  private static final Pattern ARROW = Pattern.compile("→|->|::=|⟶|=>|⇒|\\S:|\\s:\\s");

  private final Submission submission;
  private final Map<LrItem, Place> items = new LinkedHashMap<>();

  private ItemsReader(Submission submission) {
    this.submission = submission;
  }

  /** The items with their places; none for ∅. */
  public static Map<LrItem, Place> read(Submission submission) {
    ItemsReader reader = new ItemsReader(submission);
    boolean saidEmpty = false;
    for (Argument line : lines(submission)) {
      String text = TITLE.matcher(line.text()).replaceFirst("");
      saidEmpty |= text.matches("(?i)([∅Øø]|\\{ *}|empty( set)?|none)( +\\(.*)?");
      if (ARROW.matcher(Typography.fold(text)).find()) {
        reader.readLine(new Argument(text, line.place()));
      }
    }
    if (reader.items.isEmpty() && submission.unreadable().isEmpty() && !saidEmpty) {
      throw submission.failure(
          "the answer has no items",
          "Write one on each line, as in A -> a . B, or ∅ for the empty set.");
    }
    return reader.items;
  }

  /** The lines; or from a table with a column of items, each item with its lookaheads. */
  private static List<Argument> lines(Submission submission) {
    Grid.Shape shape = NamedColumns.matching("set|items?|lookaheads?|part");
    List<Argument> lines = new ArrayList<>();
    for (Grid grid : Grid.read(submission.lines(), shape, submission.context().budget())) {
      int items = grid.column("items?");
      int lookaheads = grid.column("lookaheads?");
      for (List<Argument> row :
          items < 0 || grid.headings().size() < 2 ? List.<List<Argument>>of() : grid.rows()) {
        String rest = lookaheads < 0 ? "" : row.get(lookaheads).text();
        lines.add(
            new Argument(
                row.get(items).text() + (rest.isEmpty() ? "" : ", " + rest),
                row.get(items).place()));
      }
    }
    return lines.isEmpty() ? submission.plainLines() : lines;
  }

  /** A brace or a sign at either end may be a terminal, so the line is tried with and without. */
  private void readLine(Argument line) {
    String bare = line.text().replaceFirst("^(\\{|\\d+[.)]|[-•+]) *", "");
    List<String> readings =
        List.of(
            line.text(),
            bare,
            bare.replaceFirst(" *(}[.,;]?|,)$", ""),
            bare.replaceFirst("(?i)\\s+\\(?(kernel|closure)\\)?$", ""),
            bare.replaceFirst("(?<=\\S)(\\s{2,}|\\t)(?=\\S+$)", ", "),
            Submission.unquoted(line, Dialect.COMMAS).text());
    for (String reading : readings) {
      if (take(List.of(reading), line.place())) {
        return;
      }
    }
    if (!take(alternatives(bare), line.place())) {
      try {
        submission.context().items(new Argument(bare, line.place())).items();
      } catch (SyntaxException e) {
        submission.reject(
            line,
            "an item of the grammar",
            Text.format("Here {}.", String.valueOf(e.getMessage())).toString());
      }
    }
  }

  /** {@code A → • a | • b} as two items. */
  private static List<String> alternatives(String text) {
    Matcher arrow = ARROW.matcher(text);
    int body = arrow.find() ? arrow.end() : 0;
    return Arrays.stream(text.substring(body).split("\\|", -1))
        .map(each -> text.substring(0, body) + each)
        .toList();
  }

  private boolean take(List<String> texts, Place place) {
    List<LrItem> found = new ArrayList<>();
    try {
      for (String text : texts) {
        ItemReader reader = submission.context().items(new Argument(text, place));
        found.addAll(reader.items());
        if (!reader.rest().matches("[\\s.,;]*")) {
          return false;
        }
      }
    } catch (SyntaxException e) {
      return false;
    }
    found.forEach(item -> items.putIfAbsent(item, place));
    return true;
  }
}
