package dotted.engine.commands.lookahead;

import dotted.core.classify.Classification;
import dotted.core.classify.Standing;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.engine.command.Context;
import dotted.engine.view.Block;
import dotted.engine.view.Hierarchy;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The classes side by side, under a sentence that sums them up. */
record ClassesView(Classification classes, int k, Context context) {
  View view() {
    Spelling spelling = context.spelling();
    List<Standing> topDown = chain(true);
    List<Standing> bottomUp = chain(false);
    List<Block> blocks = new ArrayList<>();
    boolean inNone =
        with(classes.standings(), Standing.Verdict.NO).count() == classes.standings().size();
    blocks.add(
        inNone
            ? spelling.heading("The grammar is neither {} nor {}.", Method.lr(k), Method.ll(k))
            : spelling.heading("The grammar is {}; it is {}.", place(bottomUp), place(topDown)));
    blocks.add(table());
    List<Symbol> ambiguous = classes.ambiguous();
    if (ambiguous != null) {
      blocks.add(
          spelling.paragraph(
              "No lookahead is enough, since the grammar is ambiguous: {} has more than one tree.",
              spelling.string(ambiguous)));
    }
    blocks.addAll(precedence(bottomUp));
    if (classes.standings().stream().anyMatch(standing -> standing.size() == null)) {
      blocks.add(
          spelling.paragraph(
              "A dash stands for a table too large to build in passing; `:summary METHOD` counts it."));
    }
    blocks.add(
        new Hierarchy(context.workspace().current().name(), regions(bottomUp), regions(topDown)));
    if (ambiguous == null && classes.standing(Method.lr(k)).verdict() == Standing.Verdict.NO) {
      blocks.add(
          spelling.hint(
              "`:classify --k {}` tries more lookahead, and `:conflicts` looks for the cause.",
              k + 1));
    }
    return new View(blocks);
  }

  private List<Standing> chain(boolean topDown) {
    return classes.standings().stream().filter(s -> s.method().isTopDown() == topDown).toList();
  }

  /** The smallest class of a chain that holds the grammar, and the largest that does not. */
  private static String place(List<Standing> chain) {
    Optional<Method> in = with(chain, Standing.Verdict.YES).findFirst();
    Optional<Method> out = with(chain, Standing.Verdict.NO).reduce((smaller, larger) -> larger);
    if (in.isPresent()) {
      return in.get() + out.map(method -> " but not " + method).orElse("");
    }
    return out.map(method -> "not " + method).orElse("undecided for " + chain.get(0).method());
  }

  private static Stream<Method> with(List<Standing> chain, Standing.Verdict verdict) {
    return chain.stream().filter(s -> s.verdict() == verdict).map(Standing::method);
  }

  private boolean hasPrecedence() {
    return !context.grammar().definition().levels().isEmpty();
  }

  private Table table() {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Table.Column.left("Class"),
                Table.Column.left(""),
                Table.Column.right("States"),
                Table.Column.right("Conflicts")));
    if (hasPrecedence()) {
      columns.add(Table.Column.right("With precedence"));
    }
    columns.add(Table.Column.left("Why"));
    EvidenceText reasons = new EvidenceText(classes, context.spelling(), context);
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Standing standing : classes.standings()) {
      String verdict = Spelling.id(standing.verdict());
      List<Table.Cell> row =
          Table.row(
              Text.plain(standing.method().toString()),
              standing.verdict() == Standing.Verdict.YES
                  ? Text.strong(verdict)
                  : Text.plain(verdict),
              count(standing, Standing.Size::states, false),
              count(standing, Standing.Size::conflicts, true));
      if (hasPrecedence()) {
        row.add(Table.Cell.of(count(standing, Standing.Size::withPrecedence, false)));
      }
      row.add(Table.Cell.of(reasons.of(standing)));
      rows.add(row);
    }
    return new Table(Table.Style.LIST, columns, rows);
  }

  private static Text count(
      Standing standing, ToLongFunction<Standing.Size> which, boolean appliesTopDown) {
    if (standing.method().isTopDown() && !appliesTopDown) {
      return Text.EMPTY;
    }
    Standing.Size size = standing.size();
    return size == null ? Text.muted("–") : Text.plain(Text.number(which.applyAsLong(size)));
  }

  private List<Block> precedence(List<Standing> bottomUp) {
    if (!hasPrecedence()) {
      return List.of();
    }
    Optional<Standing> first =
        bottomUp.stream()
            .filter(s -> s.size() != null && s.size().withPrecedence() == 0)
            .findFirst();
    String effect =
        first
            .map(ClassesView::effectOfPrecedence)
            .orElse("Each table that was counted has conflicts even with the declarations.");
    return List.of(context.spelling().paragraph("The classes ignore precedence. {}", effect));
  }

  private static String effectOfPrecedence(Standing settled) {
    return settled.verdict() == Standing.Verdict.YES
        ? "The " + settled.method() + " table does not need the declarations."
        : "With the declarations, the " + settled.method() + " table has no conflict.";
  }

  private static List<Hierarchy.Region> regions(List<Standing> chain) {
    return chain.stream()
        .map(
            standing ->
                new Hierarchy.Region(
                    standing.method(),
                    switch (standing.verdict()) {
                      case YES -> Hierarchy.Membership.IN;
                      case NO -> Hierarchy.Membership.OUT;
                      case UNDECIDED -> Hierarchy.Membership.UNDECIDED;
                    }))
        .toList();
  }
}
