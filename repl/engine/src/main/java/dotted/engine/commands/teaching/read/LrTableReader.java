package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Place;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.engine.command.Argument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads ACTION and GOTO. A goto is read as a shift under its nonterminal. */
public final class LrTableReader {
  private static final Pattern ACCEPT = Pattern.compile("(?i)(acc(ept(ed)?)?|a|ok)\\b[.!]?|✓");
  private static final Pattern SHIFT =
      Pattern.compile(
          "(?i)(?:(?:shift|sh|s|go ?to|g)[ _:-]*(?:and go ?to |to )?)?(?:state )?(?:I_?)?([\\d₀-₉]{1,9})");
  private static final Pattern DECORATION = Pattern.compile("(?i)^(state ?|[sq]_?)|[:.]$");
  private static final Pattern BARE_SHIFT = Pattern.compile("(?i)shift\\b");
  static final Pattern REDUCE =
      Pattern.compile("(?i)(reduce|red|re|r)[ _:]*((by|using|with) )?((rule|production) )?");

  private LrTableReader() {}

  public static TableAnswer<Action> read(Submission submission, Method method) {
    Entries entries = new Entries(submission, method.k(), text -> state(text) >= 0);
    TableAnswer<Action> answer = TableAnswer.empty();
    entries.labels.forEach(label -> answer.addRow(state(label.text()), label.place()));
    Grammar grammar = submission.context().grammar();
    for (Entries.Entry entry : entries.entries) {
      int row = state(entry.label().text());
      for (Action action : actions(entry, submission)) {
        List<Symbol> everywhere =
            action instanceof Action.Accept ? List.of(grammar.endMarker()) : grammar.lookaheads();
        if (entry.column().isEmpty()) {
          everywhere.forEach(lookahead -> answer.add(row, List.of(lookahead), action));
        } else {
          answer.add(row, entry.column(), action);
        }
      }
    }
    return answer;
  }

  /** The number in 5, I5, s5, "state 5" and the like; or -1. */
  static int state(String label) {
    String name = DECORATION.matcher(label).replaceAll("");
    return new Argument(name, new Place("", 1, 1)).stateNumber();
  }

  private static List<Action> actions(Entries.Entry entry, Submission submission) {
    CellText cell = new CellText(entry.cell(), submission.context());
    List<Action> actions = new ArrayList<>();
    while (cell.hasNext()) {
      // Where a row has one action, "shift" says nothing that its targets do not.
      if (entry.column().isEmpty() && cell.take(BARE_SHIFT).isPresent()) {
        continue;
      }
      List<Action> next = next(cell);
      if (next.isEmpty()) {
        submission.reject(
            entry.cell(),
            "an action of this grammar",
            "Write s5, r2 or acc, or a state under a nonterminal; s5/r2 in a conflict.");
        break;
      }
      actions.addAll(next);
    }
    return actions;
  }

  private static List<Action> next(CellText cell) {
    List<Production> rules = cell.spelt();
    if (rules.isEmpty()) {
      if (cell.take(ACCEPT).isPresent()) {
        return List.of(new Action.Accept());
      }
      Optional<MatchResult> shift = cell.take(SHIFT);
      if (shift.isPresent()) {
        return List.of(new Action.Shift(state(shift.get().group(1))));
      }
      rules = cell.take(REDUCE).isPresent() ? cell.rules() : List.of();
    }
    return rules.stream()
        .<Action>map(rule -> rule.number() == 0 ? new Action.Accept() : new Action.Reduce(rule))
        .toList();
  }
}
