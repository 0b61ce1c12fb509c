package dotted.engine.commands.workspace;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.engine.answer.Result;
import dotted.engine.command.Argument;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Operand;
import dotted.engine.command.Ranges;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Text;
import dotted.engine.workspace.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

final class ShowCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("show", Topic.WORKSPACE, "[NONTERMINAL...]", "the numbered rules")
        .explain(
            "Production 0 is the one that is added for LR parsing. Of a large grammar only the first rules are listed, unless you name some.")
        .option("rules", "A..B", "only the rules with these numbers")
        .flag("all", "every rule, however many")
        .completes(Operand.NONTERMINAL)
        .example("expressions", ":show");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Sheet sheet = context.workspace().current();
    if (sheet.source().grammar().isEmpty() && !sheet.source().draft().text().isEmpty()) {
      return GrammarResult.of(context);
    }
    Grammar grammar = context.grammar();
    Set<Symbol> heads = new HashSet<>();
    while (arguments.hasNext()) {
      heads.add(context.nonterminal(arguments.next("a nonterminal")));
    }
    Optional<IntPredicate> range = arguments.option("rules").map(Ranges::parse);
    Edits.review(context);
    if (heads.isEmpty() && range.isEmpty() && !arguments.flag("all")) {
      return GrammarResult.of(context);
    }
    List<Production> chosen =
        grammar.productions().stream()
            .filter(production -> heads.isEmpty() || heads.contains(production.lhs()))
            .filter(production -> range.isEmpty() || range.get().test(production.number()))
            .toList();
    if (chosen.isEmpty() && heads.isEmpty()) {
      Argument asked = arguments.option("rules").orElseThrow();
      throw asked.failure(
          "there is no rule " + asked.text(),
          "The rules are 1 to " + Text.number(grammar.rules().size()) + "; :show lists them.");
    }
    return new GrammarResult(sheet, context.spelling(), chosen);
  }
}
