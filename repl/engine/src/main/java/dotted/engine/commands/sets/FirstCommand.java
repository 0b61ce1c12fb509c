package dotted.engine.commands.sets;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Symbol;
import dotted.core.sets.FirstSets;
import dotted.core.sets.Rounds;
import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Operand;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Spelling;
import dotted.engine.view.View;
import java.util.List;

final class FirstCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("first", Topic.SETS, "[SYMBOLS]", "FIRST of each nonterminal, or of a string")
        .explain(
            "FIRST(α) holds the terminals that can begin what α derives, and ε if α can vanish.")
        .flag("steps", "show the sets growing, round by round")
        .freeText()
        .completes(Operand.SYMBOL)
        .example("ll-expressions", ":first\n:first T' E'");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Grammar grammar = context.grammar();
    Spelling spelling = context.spelling();
    List<List<Symbol>> strings =
        arguments.hasNext()
            ? List.of(context.symbols(arguments.rest()))
            : grammar.nonterminals().stream().map(List::of).toList();
    FirstSets first = FirstSets.of(grammar);
    View steps =
        arguments.flag("steps")
            ? RoundsView.of(
                Rounds.first(grammar, context.budget()),
                spelling,
                addition ->
                    spelling.text(
                        "FIRST({}) gains {}",
                        addition.nonterminal(),
                        SetsResult.set(spelling, addition.terminals(), addition.epsilon())))
            : View.of();
    return new SetsResult(
        "FIRST",
        strings.stream()
            .map(
                string ->
                    new SetsResult.Entry(
                        string, grammar.symbols(first.first(string)), first.isNullable(string)))
            .toList(),
        spelling,
        steps);
  }
}
