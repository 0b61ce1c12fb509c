package dotted.engine.commands.teaching;

import dotted.core.grammar.Method;
import dotted.core.lr.Action;
import dotted.core.marking.LrKey;
import dotted.core.marking.LrMarker;
import dotted.engine.command.Context;
import dotted.engine.commands.teaching.read.LrTableReader;
import dotted.engine.commands.teaching.read.Submission;
import dotted.engine.commands.teaching.read.TableAnswer;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.workspace.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The ACTION and GOTO table of some method. */
final class LrTableTask implements Task {
  private final LrKey key;
  private final Context context;

  LrTableTask(Method method, Context context) {
    this.context = context;
    key =
        LrKey.of(
            context.grammar(),
            method,
            method.k() > 1 ? context.budget().search() : context.budget());
  }

  @Override
  public Text title() {
    return Text.plain(key.method() + " table");
  }

  @Override
  public Optional<Method> method() {
    return Optional.of(key.method());
  }

  @Override
  public Table form() {
    List<Text> headings = new ArrayList<>(List.of(Text.plain("State")));
    headings.addAll(Task.lookaheads(key.method(), key.rows(), context));
    headings.addAll(context.spelling().each(key.grammar().nonterminals()));
    Numbering numbering = context.numbering(key.method());
    return Task.grid(
        headings,
        Arrays.stream(numbering.order(key.rows().size()))
            .mapToObj(state -> List.of(Text.plain(String.valueOf(numbering.shown(state)))))
            .toList());
  }

  @Override
  public Supplier<Report> read(Submission submission) {
    TableAnswer<Action> answer = LrTableReader.read(submission, key.method());
    return () -> {
      LrMarker.Marks marks =
          LrMarker.mark(
              key, answer.rows(), context.numbering(key.method())::shown, context.budget());
      LrHints hints = new LrHints(key, marks.numbers(), answer, context.spelling());
      List<Finding> findings = marks.mistakes().stream().map(hints::mistake).toList();
      // Numbers are offered only when every state has a row of its own.
      boolean whole =
          marks.numbers().size() == key.rows().size()
              && answer.rows().keySet().equals(Set.copyOf(marks.numbers().values()));
      return whole
          ? Report.offering(findings, marks.numbers(), key.method(), context)
          : new Report(findings);
    };
  }
}
