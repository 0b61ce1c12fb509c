package dotted.engine.commands.teaching;

import dotted.core.grammar.Place;
import dotted.core.grammar.Symbol;
import dotted.core.marking.SetMarker;
import dotted.engine.command.Argument;
import dotted.engine.command.Arguments;
import dotted.engine.command.Context;
import dotted.engine.commands.teaching.read.SetsReader;
import dotted.engine.commands.teaching.read.Submission;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * FIRST or FOLLOW sets.
 *
 * @param asked the one string that is asked about; empty for every nonterminal
 */
record SetsTask(SetMarker.Kind kind, Optional<List<Symbol>> asked, Context context)
    implements Task {
  static SetsTask of(SetMarker.Kind kind, Arguments arguments, Context context) {
    if (!arguments.hasNext()) {
      return new SetsTask(kind, Optional.empty(), context);
    }
    Argument operand = arguments.rest();
    return new SetsTask(
        kind,
        Optional.of(
            kind == SetMarker.Kind.FIRST
                ? context.symbols(operand)
                : List.of(context.nonterminal(operand))),
        context);
  }

  private SetHints hints() {
    return new SetHints(kind, context.grammar(), context.spelling());
  }

  private List<List<Symbol>> subjects() {
    return asked
        .map(List::of)
        .orElse(context.grammar().nonterminals().stream().map(List::of).toList());
  }

  @Override
  public Text title() {
    return asked.map(hints()::name).orElse(Text.plain(kind + " sets"));
  }

  @Override
  public Table form() {
    return Table.bare(
        subjects().stream()
            .map(of -> Table.row(Text.format("{} = {}", hints().name(of), Text.sign("{ }"))))
            .toList());
  }

  @Override
  public Supplier<Report> read(Submission submission) {
    List<SetsReader.Claim> claims = SetsReader.read(submission, kind, asked);
    return () -> mark(claims);
  }

  private Report mark(List<SetsReader.Claim> claims) {
    SetMarker marker = new SetMarker(context.grammar(), kind);
    SetHints hints = hints();
    List<Finding> findings = new ArrayList<>();
    Map<List<Symbol>, SetMarker.Members> answer = new LinkedHashMap<>();
    Map<List<Symbol>, Place> places = new HashMap<>();
    for (SetsReader.Claim claim : claims) {
      places.putIfAbsent(claim.of(), claim.place());
      SetMarker.Members earlier = answer.putIfAbsent(claim.of(), claim.members());
      if (earlier != null && !earlier.equals(claim.members())) {
        findings.add(hints.givenTwice(claim.of(), claim.place()));
      }
    }
    SetMarker.Marks marks = marker.mark(answer, context.budget());
    for (SetMarker.Mistake mistake : marks.mistakes()) {
      findings.add(hints.mistake(mistake, marker.right(mistake.of()), places.get(mistake.of())));
    }
    List<List<Symbol>> absent = subjects().stream().filter(of -> !answer.containsKey(of)).toList();
    if (!absent.isEmpty()) {
      findings.add(hints.absent(absent, marker));
    }
    if (!marks.consequences().isEmpty()) {
      context.remark(
          "That carries on into {}.",
          Finding.some(marks.consequences().stream().map(hints::name).toList()));
    }
    return new Report(findings);
  }
}
