package dotted.engine.workspace;

import dotted.core.grammar.Definition;
import dotted.core.notation.Splitting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The grammars, the settings, and the edits that can be undone. */
public final class Workspace {
  /** The name of the grammar that rules go to until another is begun. */
  public static final String FIRST_NAME = "main";

  private static final int MOST_UNDOS = 200;

  /** Older versions of a grammar give up their tables, or each edit would keep a set of them. */
  private static final int UNDOS_WITH_ANALYSES = 4;

  /** The whole workspace at one moment. */
  public static final class State {
    final Shelf shelf;
    final Settings settings;
    final List<Shelf> past;
    final List<Shelf> future;

    State(Shelf shelf, Settings settings, List<Shelf> past, List<Shelf> future) {
      this.shelf = shelf;
      this.settings = settings;
      this.past = past;
      this.future = future;
    }

    State with(Shelf other) {
      return new State(other, settings, past, future);
    }
  }

  private static final State EMPTY = new State(Shelf.EMPTY, Settings.DEFAULT, List.of(), List.of());

  private State state = EMPTY;

  public State state() {
    return state;
  }

  /** A workspace in the same state, which later changes to this one do not reach. */
  public Workspace copy() {
    Workspace copy = new Workspace();
    copy.state = state;
    return copy;
  }

  public void restore(State earlier) {
    state = earlier;
  }

  public void reset() {
    state = EMPTY;
  }

  public Settings settings() {
    return state.settings;
  }

  public void set(Settings settings) {
    state = new State(state.shelf, settings, state.past, state.future);
  }

  public List<Sheet> sheets() {
    return List.copyOf(state.shelf.sheets().values());
  }

  public Optional<Sheet> sheet(String name) {
    return Optional.ofNullable(state.shelf.sheets().get(name));
  }

  /** The sheet in use, which may have no rule yet. */
  public Sheet current() {
    Sheet sheet = state.shelf.sheets().get(state.shelf.current());
    return sheet == null ? blank(state.shelf.current()) : sheet;
  }

  /** A sheet with nothing on it, which is not in the workspace until it is put there. */
  public Sheet blank(String name) {
    return blank(name, settings().splitting());
  }

  /** The same, with another way of splitting words than the one that is set. */
  public Sheet blank(String name, Splitting splitting) {
    Sheet sheet = Sheet.of(name, Source.empty(splitting));
    return settings().notation().isUsual() ? sheet : sheet.with(settings().notation());
  }

  /** Puts a sheet in place of any of its name and uses it. A change of grammar can be undone. */
  public void put(Sheet sheet) {
    State before = state;
    state = state.with(state.shelf.with(sheet).using(sheet.name()));
    asOneEdit(before);
  }

  /** Makes a definition the grammar in use, as a transformation does. */
  public void rewrite(Definition definition) {
    put(current().with(current().source().draft().rewrite(definition)));
  }

  /** Begins a grammar of some name as exactly a definition, and uses it. */
  public void define(String name, Definition definition) {
    Sheet sheet = blank(name);
    put(sheet.with(sheet.source().draft().rewrite(definition)));
  }

  /** Makes all that was done since some state one step of undo. */
  public void asOneEdit(State before) {
    if (state.shelf.saysSameAs(before.shelf)) {
      state = new State(state.shelf, state.settings, before.past, before.future);
    } else {
      state = new State(state.shelf, state.settings, push(before.past, before.shelf), List.of());
      if (state.past.size() > UNDOS_WITH_ANALYSES) {
        state.past.get(UNDOS_WITH_ANALYSES).forgetAllBut(state.past.get(UNDOS_WITH_ANALYSES - 1));
      }
    }
  }

  /** Frees the memory of every analysis. Nothing is lost but the time to make them again. */
  public void forgetAnalyses() {
    for (List<Shelf> shelves : List.of(state.past, List.of(state.shelf), state.future)) {
      shelves.forEach(shelf -> shelf.forgetAllBut(Shelf.EMPTY));
    }
  }

  /** Takes back the last edit; false if there is none. */
  public boolean undo() {
    if (state.past.isEmpty()) {
      return false;
    }
    state =
        new State(
            state.past.get(0), state.settings, pop(state.past), push(state.future, state.shelf));
    return true;
  }

  /** Makes the last edit that was undone again; false if there is none. */
  public boolean redo() {
    if (state.future.isEmpty()) {
      return false;
    }
    state =
        new State(
            state.future.get(0), state.settings, push(state.past, state.shelf), pop(state.future));
    return true;
  }

  /** The sheet in use as it was before its last edit, if it had a grammar then. */
  public Optional<Sheet> beforeLastEdit() {
    Sheet now = current();
    for (Shelf shelf : state.past) {
      Sheet then = shelf.sheets().get(now.name());
      if (then == null || !then.source().saysSameAs(now.source())) {
        return Optional.ofNullable(then).filter(sheet -> sheet.source().grammar().isPresent());
      }
    }
    return Optional.empty();
  }

  private static List<Shelf> push(List<Shelf> stack, Shelf top) {
    List<Shelf> pushed = new ArrayList<>(List.of(top));
    pushed.addAll(stack.subList(0, Math.min(stack.size(), MOST_UNDOS - 1)));
    return pushed;
  }

  private static List<Shelf> pop(List<Shelf> stack) {
    return List.copyOf(stack.subList(1, stack.size()));
  }
}
