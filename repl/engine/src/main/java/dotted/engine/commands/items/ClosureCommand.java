package dotted.engine.commands.items;

import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrItem;
import dotted.core.sets.FirstSets;
import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Methods;
import dotted.engine.command.Operand;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Spelling;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Numbering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

final class ClosureCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
            "closure", Topic.ITEMS, "[ITEM; ...]", "CLOSURE of the start item, or of those given")
        .explain(
            "Write an item as `A -> a . B`, or with lookaheads as `[A -> a . B, b/$]`; the dot may also be • or ·. The kernel stands above the line, and what the closure adds below it.")
        .flag("steps", "say which item adds which")
        .methodOptions()
        .freeText()
        .completes(Operand.SYMBOL)
        .example("assignments", ":closure\n:closure --steps [S -> L = . R, $]");
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Method method = Methods.forItems(arguments, context);
    NamedSet closed =
        arguments.hasNext()
            ? NamedSet.closure(context.items(arguments.rest()).items(), method, context)
            : NamedSet.state(method, 0, context);
    Spelling spelling = context.spelling();
    Numbering numbering = context.numbering(closed.method());
    Text how =
        Text.format(
            "CLOSURE({})",
            Spelling.set(closed.set().kernel().stream().map(spelling::item).toList()));
    View view =
        (arguments.flag("steps") ? steps(closed.set(), context) : View.of())
            .then(closed.view(how, context));
    return Result.of(() -> closed.json(numbering), () -> view);
  }

  private static View steps(ItemSet set, Context context) {
    Spelling spelling = context.spelling();
    FirstSets first = FirstSets.of(context.grammar());
    List<List<Table.Cell>> rows = new ArrayList<>();
    Set<Symbol> expanded = new HashSet<>();
    for (LrItem item : set.items()) {
      Symbol next = item.core().next();
      if (next != null && !next.isTerminal()) {
        List<Text> lines = new ArrayList<>();
        List<Symbol> rest = item.core().advance().after();
        BitSet lookaheads = first.first(rest);
        item.lookaheads().stream()
            .filter(symbol -> first.isNullable(rest))
            .forEach(symbol -> lookaheads.set(symbol.index()));
        if (!item.lookaheads().isEmpty() && lookaheads.isEmpty()) {
          lines.add(Text.muted("nothing: no lookahead can follow"));
        } else if (expanded.add(next)) {
          context
              .grammar()
              .alternatives(next)
              .forEach(production -> lines.add(spelling.item(production.item(0))));
        } else {
          lines.add(spelling.text("(the items of {} are there)", next));
        }
        if (!item.lookaheads().isEmpty()) {
          Text string =
              Text.concat(
                  rest.isEmpty() ? Text.EMPTY : Text.concat(spelling.string(rest), Spelling.SPACE),
                  spelling.entry(item).lookaheads());
          lines.add(
              Text.format(
                  "with lookaheads FIRST({}) = {}",
                  string,
                  Spelling.set(spelling.each(context.grammar().symbols(lookaheads)))));
        }
        rows.add(
            List.of(
                Table.Cell.of(spelling.item(item)),
                Table.Cell.of(spelling.symbol(next)),
                Table.Cell.of(lines)));
      }
    }
    return View.of(
        rows.isEmpty()
            ? spelling.paragraph("No dot stands before a nonterminal, so nothing is added.")
            : Table.list(rows, "Item", "After the dot", "Adds"));
  }
}
