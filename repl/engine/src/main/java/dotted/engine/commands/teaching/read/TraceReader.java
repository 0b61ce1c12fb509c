package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Method;
import dotted.core.grammar.Place;
import dotted.core.grammar.Symbol;
import dotted.core.marking.TraceRow;
import dotted.engine.command.Argument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the trace of a parse: a table with or without headings, or just the moves. */
public final class TraceReader {
  /** The rows, and where each begins. */
  public record Rows(List<TraceRow> rows, List<Place> places) {}

  /** What a column holds. */
  private enum Role {
    STEP("|#|n|no\\.?|nr\\.?|steps?|line|row"),
    STACK("(pars(e|er|ing) |state |symbol )?stack( of \\w+| contents?)?|states?|symbols?"),
    INPUT(
        "(remaining |rest of (the )?)?input( string| buffer| left| symbols)?|remaining|rest|buffer"),
    MOVE("(pars(e|er|ing) |next )?(actions?|moves?)( taken)?|operation|output|production|rule"),
    GOTO("go ?to"),
    MATCHED("matched"),
    OTHER(".*sentential form|comments?|remarks?|notes?|handle");

    private final Pattern headings;

    Role(String headings) {
      this.headings = Pattern.compile("(?i)" + headings);
    }

    static Optional<Role> of(String heading) {
      return Arrays.stream(values())
          .filter(role -> role.headings.matcher(heading).matches())
          .findFirst();
    }
  }

  private static final Grid.Shape SHAPE =
      new NamedColumns(text -> Role.of(text).filter(role -> role != Role.STEP).isPresent());

  private static final String STEP_NUMBER = "\\(?\\d+[.):]?";

  private final Submission submission;
  private final boolean topDown;
  private final MoveReader moves;
  private final List<Role> roles = new ArrayList<>();
  private final List<List<Argument>> table = new ArrayList<>();

  private TraceReader(Submission submission, boolean topDown) {
    this.submission = submission;
    this.topDown = topDown;
    moves = new MoveReader(submission, topDown);
  }

  public static Rows read(Submission submission, Method method) {
    TraceReader reader = new TraceReader(submission, method.isTopDown());
    List<Grid> grids = Grid.read(submission.lines(), SHAPE, submission.context().budget());
    if (grids.isEmpty()) {
      reader.takeUnheaded();
    } else {
      reader.take(grids.get(0));
    }
    Rows rows = reader.rows();
    if (rows.rows.stream().allMatch(row -> row.move() == null) && reader.table.size() < 2) {
      throw submission.failure(
          "the answer has no moves",
          "Write a table headed Stack, Input and Action, or just the actions. :check --blank prints a form.");
    }
    return rows;
  }

  private void take(Grid grid) {
    grid.headings().forEach(heading -> roles.add(Role.of(heading.text()).orElse(Role.OTHER)));
    boolean numbered =
        roles.get(0) == Role.STEP
            && grid.rows().stream().anyMatch(row -> row.get(0).text().matches(STEP_NUMBER));
    for (List<Argument> row : grid.rows()) {
      long filled =
          row.stream()
              .skip(roles.get(0) == Role.STEP ? 1 : 0)
              .filter(cell -> !cell.text().isEmpty())
              .count();
      boolean prose = hasEnded() && moves.read(cell(row, Role.MOVE), true).isEmpty();
      if (filled > 0 && numbered && row.get(0).text().isEmpty() && !table.isEmpty()) {
        Grid.continueLast(table, row);
      } else if (filled > 0 && !prose) {
        table.add(row);
      }
    }
  }

  /** Whether the last row so far accepts or fails, so that what follows may be the verdict. */
  private boolean hasEnded() {
    return !table.isEmpty()
        && moves
            .read(cell(table.get(table.size() - 1), Role.MOVE), true)
            .filter(
                move -> move.verb() == TraceRow.Verb.ACCEPT || move.verb() == TraceRow.Verb.ERROR)
            .isPresent();
  }

  /** With no headings, the columns are the stacks, the input and the action, in that order. */
  private void takeUnheaded() {
    List<Argument> lines =
        submission.lines().stream().filter(line -> !line.text().isBlank()).toList();
    List<List<List<Argument>>> readings = new ArrayList<>();
    Arrays.stream(Dialect.values()).forEach(dialect -> readings.add(dialect.rows(lines)));
    readings.add(lines.stream().map(Header::chunks).toList());
    for (List<List<Argument>> reading : readings) {
      List<List<Argument>> rows = reading.stream().map(TraceReader::trimmed).toList();
      int width = rows.stream().mapToInt(List::size).max().orElse(0);
      if (width > 1
          && rows.stream().allMatch(row -> row.size() > 1)
          && rows.stream().anyMatch(row -> endsInMoveAlone(row))) {
        takeColumns(rows, width);
        return;
      }
    }
    roles.add(Role.MOVE);
    submission
        .plainLines()
        .forEach(line -> movesOf(line).forEach(move -> table.add(List.of(move))));
  }

  private boolean endsInMoveAlone(List<Argument> row) {
    return moves.read(row.get(row.size() - 1), true).isPresent()
        && (moves.read(row.get(row.size() - 2), true).isEmpty()
            || row.get(row.size() - 2).text().matches(STEP_NUMBER));
  }

  private static List<Argument> trimmed(List<Argument> row) {
    List<Argument> cells = row.stream().map(Header::stripped).toList();
    return cells.size() > 1 && cells.get(cells.size() - 1).text().isEmpty()
        ? cells.subList(0, cells.size() - 1)
        : cells;
  }

  private void takeColumns(List<List<Argument>> rows, int width) {
    // A parse that fails at once has nothing but the start state in its column of stacks.
    boolean numbered =
        rows.stream().allMatch(row -> row.get(0).text().matches(STEP_NUMBER))
            && !(rows.size() == 1 && rows.get(0).get(0).text().equals("0"));
    roles.addAll(Collections.nCopies(width, Role.STACK));
    roles.set(Math.max(0, width - 2), width > (numbered ? 3 : 2) ? Role.INPUT : Role.STACK);
    roles.set(width - 1, Role.MOVE);
    Role leading = topDown && width > 3 ? Role.MATCHED : Role.STACK;
    roles.set(0, numbered ? Role.STEP : leading);
    for (List<Argument> row : rows) {
      List<Argument> cells = new ArrayList<>(row);
      // Lined-up columns lose their empty cells: the action, or else the symbols of an empty stack.
      boolean hasMove = moves.read(row.get(row.size() - 1), true).isPresent();
      int emptyColumn = roles.get(0) == Role.MATCHED ? 0 : row.size() - 2;
      int gap = hasMove ? emptyColumn : row.size();
      cells.addAll(
          gap, Collections.nCopies(width - row.size(), new Argument("", row.get(0).place())));
      table.add(cells);
    }
  }

  /** One move, or several with commas, semicolons or just spaces between them. */
  private List<Argument> movesOf(Argument line) {
    String text = line.text().replaceFirst("^" + STEP_NUMBER + "\\s+(?=\\p{L})", "");
    for (String separator : List.of("\n", " *; *", " *, *", "[\\s,;]+")) {
      List<Argument> parts =
          Pattern.compile(separator)
              .splitAsStream(text)
              .filter(part -> !part.isBlank())
              .map(part -> new Argument(part, line.place()))
              .toList();
      if (parts.stream().allMatch(part -> moves.read(part, true).isPresent())) {
        return parts;
      }
    }
    return List.of(line);
  }

  /** The cells of a row that have some role, as one. */
  private Argument cell(List<Argument> row, Role role) {
    StringJoiner text = new StringJoiner(" ");
    IntStream.range(0, roles.size())
        .filter(i -> roles.get(i) == role)
        .forEach(i -> text.add(row.get(i).text()));
    return new Argument(text.toString().strip(), row.get(Math.max(0, roles.indexOf(role))).place());
  }

  private Rows rows() {
    Map<Integer, StackReader> stacks = new LinkedHashMap<>();
    for (int i = 0; i < roles.size(); i++) {
      int column = i;
      List<String> cells = table.stream().map(row -> row.get(column).text()).toList();
      if (roles.get(i) == Role.STACK && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        stacks.put(i, new StackReader(submission, cells, topDown));
      }
    }
    boolean numbered =
        stacks.isEmpty()
            || stacks.values().stream()
                .anyMatch(stack -> stack.style() != StackReader.Style.SYMBOLS);
    // Aho et al. write each move of an LL parse beside the configuration that it leads to.
    boolean late =
        table.size() > 1
            && roles.contains(Role.MOVE)
            && cell(table.get(0), Role.MOVE).text().isEmpty();
    Rows rows = new Rows(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < table.size(); i++) {
      int at = late ? i + 1 : i;
      TraceRow.Claim move = at < table.size() ? move(table.get(at), numbered) : null;
      rows.rows.add(row(table.get(i), stacks, move));
      rows.places.add(table.get(i).get(0).place());
      if (late && move != null && move.verb() == TraceRow.Verb.ACCEPT) {
        break;
      }
    }
    return rows;
  }

  private TraceRow.@Nullable Claim move(List<Argument> row, boolean numbered) {
    Argument cell = cell(row, Role.MOVE);
    if (cell.text().isEmpty()) {
      return null;
    }
    String target = cell(row, Role.GOTO).text().replaceAll("\\D", "");
    Optional<TraceRow.Claim> move =
        moves.read(
            new Argument(cell.text() + (target.isEmpty() ? "" : " goto " + target), cell.place()),
            numbered);
    if (move.isEmpty()) {
      submission.reject(
          cell,
          "a move of this parser",
          topDown
              ? "Write a rule of the grammar, match a, accept or error."
              : "Write s5, r2 or reduce A -> a B, accept or error.");
    }
    return move.orElse(null);
  }

  private TraceRow row(
      List<Argument> row, Map<Integer, StackReader> stacks, TraceRow.@Nullable Claim move) {
    List<Integer> states = null;
    List<Symbol> symbols = null;
    for (Map.Entry<Integer, StackReader> column : stacks.entrySet()) {
      Optional<StackReader.Contents> stack =
          read(row.get(column.getKey()), "a stack", column.getValue()::read);
      states = stack.map(StackReader.Contents::states).orElse(states);
      symbols = stack.map(StackReader.Contents::symbols).orElse(symbols);
    }
    return new TraceRow(states, symbols, string(row, Role.MATCHED), string(row, Role.INPUT), move);
  }

  private @Nullable List<Symbol> string(List<Argument> row, Role role) {
    boolean used = table.stream().anyMatch(each -> !cell(each, role).text().isEmpty());
    return used
        ? read(cell(row, role), "a string of symbols", submission.names()::form).orElse(null)
        : null;
  }

  /** A cell that Dotted cut short with an ellipsis says too little to be marked. */
  private <T> Optional<T> read(Argument cell, String wanted, Function<String, Optional<T>> reader) {
    Optional<T> value = reader.apply(cell.text());
    if (value.isEmpty() && !cell.text().matches("(…|\\.\\.\\.) .*|.* (…|\\.\\.\\.)")) {
      submission.reject(cell, wanted, ":show lists the symbols.");
    }
    return value;
  }
}
