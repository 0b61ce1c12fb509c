package dotted.engine.commands.pictures;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dotted.core.grammar.Item;
import dotted.core.grammar.Method;
import dotted.core.grammar.Symbol;
import dotted.core.lookahead.KString;
import dotted.core.lookahead.LrkItemSet;
import dotted.core.lookahead.LrkTable;
import dotted.core.lr.Automaton;
import dotted.core.lr.ItemSet;
import dotted.core.lr.LrItem;
import dotted.core.lr.LrTable;
import dotted.engine.answer.Json;
import dotted.engine.command.Context;
import dotted.engine.view.Graph;
import dotted.engine.view.ItemList;
import dotted.engine.view.Text;
import dotted.engine.workspace.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The automaton of an LR method, whatever its lookahead. */
abstract class LrDiagram implements Diagram {
  private static final int MOST_CONFLICTS = 4;

  /** An item, whose lookaheads are strings of terminals. */
  record Entry(Item core, List<List<Symbol>> lookaheads) {}

  /** The items of a state, its kernel first. */
  record Entries(List<Entry> all, int kernelSize) {}

  final Context context;
  private final Numbering numbering;

  private LrDiagram(Method method, Context context) {
    this.context = context;
    numbering = context.numbering(method);
  }

  static LrDiagram of(Method method, Context context) {
    return method.k() > 1
        ? new LongLookahead(method, context)
        : new ShortLookahead(method, context);
  }

  abstract List<Automaton.Transition> transitions(int state);

  abstract Entries entries(int state);

  /** The lookaheads on which a state has a conflict that precedence leaves. */
  abstract List<List<Symbol>> conflicts(int state);

  abstract int[] conflictStates();

  Numbering numbering() {
    return numbering;
  }

  /** State 0, and the state after each symbol for as long as there is a transition. */
  List<Integer> path(List<Symbol> symbols) {
    List<Integer> path = new ArrayList<>(List.of(0));
    for (Symbol symbol : symbols) {
      context.budget().step();
      Optional<Automaton.Transition> move =
          transitions(path.get(path.size() - 1)).stream()
              .filter(each -> each.symbol().equals(symbol))
              .findFirst();
      if (move.isEmpty()) {
        break;
      }
      path.add(move.get().to());
    }
    return path;
  }

  @Override
  public List<Arrow> arrows(int state) {
    return transitions(state).stream()
        .sorted(Comparator.comparingInt(Automaton.Transition::to))
        .map(move -> new Arrow(context.spelling().symbol(move.symbol()), move.to()))
        .toList();
  }

  @Override
  public ItemList name(int state) {
    return new ItemList(numbering.name(state), List.of(), List.of());
  }

  @Override
  public Graph.Node node(int state) {
    Entries entries = entries(state);
    context.budget().spend(entries.all().size());
    List<ItemList.Entry> items = entries.all().stream().map(this::spell).toList();
    Set<Graph.Mark> marks = EnumSet.noneOf(Graph.Mark.class);
    List<Text> remarks = new ArrayList<>();
    if (state == 0) {
      marks.add(Graph.Mark.START);
    }
    if (accepts(entries)) {
      marks.add(Graph.Mark.ACCEPT);
      remarks.add(context.spelling().text("accept on {}", context.grammar().endMarker()));
    }
    List<List<Symbol>> conflicts = conflicts(state);
    if (!conflicts.isEmpty()) {
      marks.add(Graph.Mark.CONFLICT);
      remarks.add(conflictRemark(conflicts));
    }
    int kernel = entries.kernelSize();
    return new Graph.Node(
        new ItemList(
            numbering.name(state), items.subList(0, kernel), items.subList(kernel, items.size())),
        marks,
        remarks);
  }

  private boolean accepts(Entries entries) {
    Item accepting = context.grammar().production(0).item(1);
    return entries.all().stream().anyMatch(entry -> entry.core().equals(accepting));
  }

  private Text conflictRemark(List<List<Symbol>> conflicts) {
    Text some = strings(conflicts.subList(0, Math.min(MOST_CONFLICTS, conflicts.size())), ", ");
    return Text.format(
        conflicts.size() > MOST_CONFLICTS ? "{} on {}, …" : "{} on {}",
        Text.strong("conflict"),
        some);
  }

  private ItemList.Entry spell(Entry entry) {
    ItemList.Entry core = context.spelling().entry(new LrItem(entry.core(), List.of()));
    return new ItemList.Entry(core.head(), core.body(), strings(entry.lookaheads(), "/"));
  }

  private Text strings(List<List<Symbol>> strings, String separator) {
    return Text.join(
        Text.sign(separator), strings.stream().map(context.spelling()::string).toList());
  }

  JsonObject json(int state) {
    Entries entries = entries(state);
    context.budget().spend(entries.all().size());
    JsonObject json = new JsonObject();
    json.addProperty("state", numbering.shown(state));
    json.add("items", Json.array(entries.all(), LrDiagram::itemJson));
    json.addProperty("kernelSize", entries.kernelSize());
    JsonObject transitions = new JsonObject();
    transitions(state)
        .forEach(move -> transitions.addProperty(move.symbol().name(), numbering.shown(move.to())));
    json.add("transitions", transitions);
    json.addProperty("accepts", accepts(entries));
    json.add("conflicts", names(conflicts(state)));
    return json;
  }

  private static JsonObject itemJson(Entry entry) {
    JsonObject json = Json.item(new LrItem(entry.core(), List.of()));
    json.add("lookaheads", names(entry.lookaheads()));
    return json;
  }

  private static JsonArray names(List<List<Symbol>> strings) {
    return Json.array(strings, string -> new JsonPrimitive(new KString(string).toString()));
  }

  private static final class ShortLookahead extends LrDiagram {
    private final LrTable table;
    private final int[] conflictStates;

    ShortLookahead(Method method, Context context) {
      super(method, context);
      table = LrTable.of(context.grammar(), method, context.budget());
      conflictStates = table.conflictStates();
    }

    @Override
    public int size() {
      return table.stateCount();
    }

    @Override
    public List<Integer> predecessors(int state) {
      return table.automaton().predecessors(state, context.budget());
    }

    @Override
    List<Automaton.Transition> transitions(int state) {
      return table.automaton().transitions(state);
    }

    @Override
    Entries entries(int state) {
      ItemSet set = table.automaton().items(state);
      return new Entries(
          set.items().stream()
              .map(
                  item -> new Entry(item.core(), item.lookaheads().stream().map(List::of).toList()))
              .toList(),
          set.kernelSize());
    }

    @Override
    List<List<Symbol>> conflicts(int state) {
      return Arrays.binarySearch(conflictStates, state) < 0
          ? List.of()
          : table.row(state).conflicts().stream()
              .map(conflict -> List.of(conflict.lookahead()))
              .toList();
    }

    @Override
    int[] conflictStates() {
      return conflictStates;
    }
  }

  private static final class LongLookahead extends LrDiagram {
    private final LrkTable table;
    private final int[] conflictStates;

    LongLookahead(Method method, Context context) {
      super(method, context);
      table = LrkTable.of(context.grammar(), method.k(), context.budget().search());
      conflictStates = table.conflictStates();
    }

    @Override
    public int size() {
      return table.stateCount();
    }

    @Override
    public List<Integer> predecessors(int state) {
      return table.automaton().predecessors(state, context.budget());
    }

    @Override
    List<Automaton.Transition> transitions(int state) {
      return table.automaton().transitions(state);
    }

    @Override
    Entries entries(int state) {
      LrkItemSet set = table.automaton().items(state, context.budget().search());
      return new Entries(
          set.items().stream()
              .map(
                  item ->
                      new Entry(
                          item.core(), item.lookaheads().stream().map(KString::symbols).toList()))
              .toList(),
          set.kernelSize());
    }

    @Override
    List<List<Symbol>> conflicts(int state) {
      return Arrays.binarySearch(conflictStates, state) < 0
          ? List.of()
          : table.row(state, context.budget()).cells(context.budget().search()).stream()
              .filter(cell -> cell.actions().size() > 1)
              .map(cell -> cell.lookahead().symbols())
              .toList();
    }

    @Override
    int[] conflictStates() {
      return conflictStates;
    }
  }
}
