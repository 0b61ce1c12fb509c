package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Place;
import dotted.core.grammar.Symbol;
import dotted.core.marking.SetMarker;
import dotted.engine.command.Argument;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads FIRST or FOLLOW sets, from equations such as {@code FIRST(E) = { (, id }} or a table. */
public final class SetsReader {
  /** A set as it was given. */
  public record Claim(List<Symbol> of, SetMarker.Members members, Place place) {}

  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?i)\\b(first|fi|follow|fo)[_₁1]* ?(?:\\((.+?)\\)|\\[(.+?)])\"?\\s*(?:[,;]\\s*\"?'?=?|:?=|:|\\s(?=\\s|\\{)|\\t|(?=\\{)|$)");
  private static final Pattern BARE_SUBJECT =
      Pattern.compile("(\\S+?)\\s*(?:[=:,;]|→|->|\\s|$)(.*)");
  private static final Pattern MEMBER =
      Pattern.compile("'[^'\\s,]*\\\\'[^'\\s,]*'|'[^']+'|\"[^\"]+\"|[^\\s,]+|,");
  private static final Pattern BETWEEN_EQUALS =
      Pattern.compile("=(?:\\{[^{}]*+}|[^=]){1,200}+(?==)");
  private static final Pattern SET_OPERATION =
      Pattern.compile("[})] *[∪U\\\\∖−-] *\\(*(?:\\{|(?i:fi|fo)[a-zA-Z]* ?\\()");
  private static final Pattern NEXT_EQUATION = Pattern.compile("(?i)} *[,;]? *(fi|fo)[a-z]* ?\\(");
  private static final String COLUMN_SUFFIX = "( ?sets?| ?\\(.*\\))?";
  private static final String COLUMN = "(first|follow)" + COLUMN_SUFFIX;

  private final Submission submission;
  private final SymbolNames names;
  private final String function;
  private final List<Claim> claims = new ArrayList<>();

  /** Strings whose sets are said to be equal, with no members given there. */
  private final List<List<List<Symbol>>> equalities = new ArrayList<>();

  private SetsReader(Submission submission, SetMarker.Kind kind) {
    this.submission = submission;
    names = submission.names();
    function = kind.name();
  }

  /**
   * The sets of one kind, in the order given.
   *
   * @param asked the one string whose set was asked for, whose members may then stand alone
   */
  public static List<Claim> read(
      Submission submission, SetMarker.Kind kind, Optional<List<Symbol>> asked) {
    SetsReader reader = new SetsReader(submission, kind);
    if (!reader.readTable()) {
      reader
          .statements()
          .forEach(statement -> reader.readStatement(withoutWorking(statement), asked));
      reader.applyEqualities();
    }
    if (reader.claims.isEmpty() && submission.unreadable().isEmpty()) {
      throw submission.failure(
          "the answer has no " + kind + " set",
          "Write one set on each line, as in " + kind + "(A) = { a, b }.");
    }
    return reader.claims;
  }

  private boolean readTable() {
    Grid.Shape shape = NamedColumns.matching(COLUMN + "|nullable\\??");
    for (Grid grid : Grid.read(submission.lines(), shape, submission.context().budget())) {
      int column = grid.column(function + COLUMN_SUFFIX);
      if (column > 0 && !shape.isHeading(grid.headings().get(0).text())) {
        readColumn(grid, column);
      }
    }
    return !claims.isEmpty();
  }

  private void readColumn(Grid grid, int column) {
    for (List<Argument> row : grid.rows()) {
      // In CSV with no quotes, the members of the last set spill into further cells.
      int end = column == grid.headings().size() - 1 ? row.size() : column + 1;
      String members =
          row.subList(column, end).stream()
              .map(Argument::text)
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      names
          .find(row.get(0).text())
          .ifPresent(of -> add(List.of(of), new Argument(members, row.get(column).place())));
    }
  }

  /** The lines, each with those that a long set runs on to. */
  private List<Argument> statements() {
    List<Argument> statements = new ArrayList<>();
    for (Argument line : submission.plainLines()) {
      String open = statements.isEmpty() ? "" : statements.get(statements.size() - 1).text();
      if (open.contains("{")
          && !open.matches(".*}[\".,;]*")
          && !SUBJECT.matcher(line.text()).find()
          && !line.text().matches("\\S+ *[=:] *\\{.*")) {
        Place place = statements.remove(statements.size() - 1).place();
        statements.add(new Argument(open + " " + line.text(), place));
      } else if (!line.text().isEmpty()) {
        statements.add(line);
      }
    }
    return statements;
  }

  /** Blanks the middle of {@code FOLLOW(T) = FOLLOW(E) ∪ { * } = { +, *, $ }}. */
  private static Argument withoutWorking(Argument line) {
    String text =
        BETWEEN_EQUALS
            .matcher(line.text())
            .replaceAll(
                part ->
                    SET_OPERATION.matcher(part.group()).find()
                            && !NEXT_EQUATION.matcher(part.group()).find()
                        ? " ".repeat(part.group().length())
                        : "$0");
    return new Argument(text, line.place());
  }

  /**
   * Gives each side of {@code FOLLOW(F) = FOLLOW(T)} the members that some line gives one of them.
   */
  private void applyEqualities() {
    for (int i = 0; i < claims.size(); i++) {
      Claim known = claims.get(i);
      for (List<List<Symbol>> equal : List.copyOf(equalities)) {
        submission.context().budget().step();
        if (equal.contains(known.of())) {
          equalities.remove(equal);
          equal.stream()
              .filter(of -> !of.equals(known.of()))
              .forEach(of -> claims.add(new Claim(of, known.members(), known.place())));
        }
      }
    }
  }

  private void readStatement(Argument line, Optional<List<Symbol>> asked) {
    List<MatchResult> subjects = SUBJECT.matcher(line.text()).results().toList();
    List<List<Symbol>> chain = new ArrayList<>();
    for (int i = 0; i < subjects.size(); i++) {
      MatchResult subject = subjects.get(i);
      boolean last = i + 1 == subjects.size();
      String value =
          line.text()
              .substring(subject.end(), last ? line.text().length() : subjects.get(i + 1).start());
      if (isWanted(subject.group(1))) {
        String of = Objects.requireNonNullElse(subject.group(2), subject.group(3));
        subject(new Argument(of, line.place().plus(subject.start()))).ifPresent(chain::add);
      }
      boolean isRightSide = chain.size() > 1 && subject.group().matches(".*[)\\]]\\s*[,;]?\\s*");
      if (isRightSide && value.isBlank() && (last || subject.group().matches(".*[,;]\\s*"))) {
        equalities.add(List.copyOf(chain));
        chain.clear();
      } else if (last || !value.isBlank()) {
        Argument members =
            new Argument(
                subject.group().contains("\"") ? unquote(value) : value,
                line.place().plus(subject.end()));
        chain.forEach(each -> add(each, members));
        chain.clear();
      }
    }
    Matcher bare = BARE_SUBJECT.matcher(line.text());
    if (subjects.isEmpty() && bare.matches()) {
      Optional<Symbol> of = names.find(bare.group(1)).filter(symbol -> !symbol.isTerminal());
      if (of.isPresent()) {
        add(List.of(of.get()), new Argument(unquote(bare.group(2)), line.place()));
      } else {
        asked.ifPresent(string -> add(string, line));
      }
    }
  }

  private static String unquote(String cell) {
    String text = cell.strip();
    return text.matches(".*[}∅]\"|\"[^\"]*,[^\"]*\"")
        ? text.replaceAll("^\"|\"$", "").replace("\"\"", "\"")
        : text;
  }

  private boolean isWanted(String name) {
    return function.startsWith(name.toUpperCase(Locale.ROOT));
  }

  private Optional<List<Symbol>> subject(Argument text) {
    boolean first = function.equals(SetMarker.Kind.FIRST.name());
    Optional<List<Symbol>> of =
        names.string(text.text()).filter(s -> first || (s.size() == 1 && !s.get(0).isTerminal()));
    if (of.isEmpty()) {
      submission.reject(
          text, first ? "a string of symbols" : "a nonterminal", ":show lists the symbols.");
    }
    return of;
  }

  private void add(List<Symbol> of, Argument value) {
    String text =
        value
            .text()
            .strip()
            .replaceFirst("^= *(?=[{∅])", "")
            .replaceFirst("(?<=[}∅]) *[.,;]+$", "");
    if (text.length() > 1 && text.startsWith("{") && text.endsWith("}")) {
      text = text.substring(1, text.length() - 1);
    }
    Set<Symbol> symbols = new LinkedHashSet<>();
    boolean epsilon = false;
    for (String word : words(text)) {
      if (names.isEmptyString(word)) {
        epsilon = true;
      } else if (names.find(word).isPresent() || !word.matches("[∅Øø—–-]")) {
        Optional<List<Symbol>> members = names.string(word);
        members.ifPresent(symbols::addAll);
        if (members.isEmpty()) {
          submission.reject(
              new Argument(word, value.place()),
              "a symbol of the grammar",
              ":show lists the symbols.");
        }
      }
    }
    claims.add(new Claim(of, new SetMarker.Members(List.copyOf(symbols), epsilon), value.place()));
  }

  /** A comma is a member where a member is due, and otherwise parts two of them. */
  private List<String> words(String text) {
    boolean semicolons = names.find(";").isEmpty();
    List<String> tokens =
        MEMBER
            .matcher(semicolons ? text.replace(';', ',') : text)
            .results()
            .map(MatchResult::group)
            .toList();
    List<String> words = new ArrayList<>();
    boolean due = true;
    for (int i = 0; i < tokens.size(); i++) {
      boolean comma = tokens.get(i).equals(",");
      boolean closing = i + 1 == tokens.size() && text.stripTrailing().endsWith(" ,");
      boolean member = !comma || ((due || closing) && names.find(",").isPresent());
      if (member) {
        words.add(tokens.get(i));
      }
      due = !member;
    }
    return words;
  }
}
