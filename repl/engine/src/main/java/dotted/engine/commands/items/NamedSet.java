package dotted.engine.commands.items;

import com.google.gson.JsonObject;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Automaton;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrItem;
import dotted.engine.answer.Json;
import dotted.engine.command.Context;
import dotted.engine.view.Spelling;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import dotted.engine.workspace.Numbering;
import java.util.List;

/**
 * A set of items, with its number if it is a state of a method's automaton.
 *
 * @param state our own number, or {@link Automaton#NO_STATE}
 */
public record NamedSet(Method method, ItemSet set, int state) {
  /** One state of a method. */
  public static NamedSet state(Method method, int state, Context context) {
    return new NamedSet(method, automaton(method, context).items(state), state);
  }

  /** The closure of typed items. They decide between LR(0) and LR(1) sets, whatever the method. */
  public static NamedSet closure(List<LrItem> items, Method current, Context context) {
    ItemSet set = ItemSet.closure(context.grammar(), items);
    boolean lookaheads = !items.isEmpty() && !items.get(0).lookaheads().isEmpty();
    boolean currentHasLookaheads = !current.equals(Method.LR0) && !current.equals(Method.SLR);
    Method method =
        lookaheads == currentHasLookaheads ? current : lookaheads ? Method.LR1 : Method.LR0;
    List<LrItem> kernel =
        set.items().stream()
            .filter(item -> item.core().dot() > 0 || item.core().number() == 0)
            .toList();
    Automaton automaton = automaton(method, context);
    int state = kernel.isEmpty() ? Automaton.NO_STATE : automaton.find(kernel);
    boolean same =
        state != Automaton.NO_STATE && automaton.items(state).items().containsAll(set.items());
    return new NamedSet(method, set, same ? state : Automaton.NO_STATE);
  }

  private static Automaton automaton(Method method, Context context) {
    return Automaton.of(context.grammar(), method, context.budget());
  }

  /** GOTO of this set, which may be empty. */
  public NamedSet next(Symbol symbol, Context context) {
    int target =
        state == Automaton.NO_STATE ? state : automaton(method, context).successor(state, symbol);
    if (target != Automaton.NO_STATE) {
      return state(method, target, context);
    }
    List<LrItem> moved = set.advance(symbol);
    return moved.isEmpty()
        ? new NamedSet(method, new ItemSet(List.of(), 0), Automaton.NO_STATE)
        : closure(moved, method, context);
  }

  /** Its name, or for a set that is no state, its kernel in braces. */
  Text name(Context context) {
    return state == Automaton.NO_STATE
        ? Spelling.set(set.kernel().stream().map(context.spelling()::item).toList())
        : context.numbering(method).name(state);
  }

  /** The set under a title that says how it was reached, what it is called, and its method. */
  View view(Text how, Context context) {
    Spelling spelling = context.spelling();
    if (set.items().isEmpty()) {
      return View.of(spelling.heading("{} = ∅  ({})", how, method));
    }
    Text title =
        state == Automaton.NO_STATE
            ? Text.format("{}  (not a state of {})", how, method)
            : Text.format("{} = {}  ({})", how, name(context), method);
    return View.of(spelling.items(title, set));
  }

  JsonObject json(Numbering numbering) {
    JsonObject json = Json.kind("items", method);
    json.addProperty("state", state == Automaton.NO_STATE ? null : numbering.shown(state));
    json.addProperty("kernel", set.kernelSize());
    json.add("items", Json.array(set.items(), Json::item));
    return json;
  }
}
