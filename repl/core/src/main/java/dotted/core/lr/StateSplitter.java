package dotted.core.lr;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.graph.IntList;
import dotted.core.graph.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Phase 3 of IELR(1) (Denny and Malloy 2010, section 3.5): builds the states again, merging two of
 * one core only if no annotation tells their dominant contributions apart.
 *
 * <p>Which states come out depends on the order of the work. It is Bison's, breadth first with the
 * transitions in column order, so that the counts can be compared.
 */
final class StateSplitter {
  /** A state of the new automaton. */
  private static final class Isocore {
    /** Its core, and then for each kernel item the lookaheads that some annotation asks about. */
    final int[] tuple;

    final int[] targets;

    /** The next state of the same core, in a ring. */
    int next;

    boolean reached;

    Isocore(int[] tuple, int[] targets, int next) {
      this.tuple = tuple;
      this.targets = targets.clone();
      this.next = next;
    }
  }

  private final StateGraph cores;
  private final Annotations annotations;
  private final CoreFlows flows;
  private final Budget budget;
  private final BitSet[][] filters;
  private final List<Isocore> states = new ArrayList<>();

  /** Pairs of a state whose lookaheads grew and the next of its transitions to pass them along. */
  private final IntList grown = new IntList();

  private StateSplitter(StateGraph cores, LalrLookaheads lalr, Budget budget) {
    this.cores = cores;
    this.budget = budget;
    flows = new CoreFlows(cores);
    annotations = new Annotations(cores, lalr, flows, budget);
    filters = new BitSet[cores.states.length][];
    for (StateGraph.State core : cores.states) {
      int[] tuple = new int[1 + core.kernel().length];
      tuple[0] = states.size();
      filters[tuple[0]] = filter(tuple[0]);
      states.add(new Isocore(tuple, core.targets(), tuple[0]));
    }
    BitSet end = new BitSet();
    end.set(cores.packed.terminalCount - 1);
    states.get(0).tuple[1] = flows.pool.intern(end);
  }

  /** The IELR(1) states; the graph that was given, if none of its states needs to be split. */
  static StateGraph split(StateGraph cores, LalrLookaheads lalr, Budget budget) {
    StateSplitter splitter = new StateSplitter(cores, lalr, budget);
    splitter.run();
    return splitter.states.size() == cores.states.length ? cores : splitter.renumber();
  }

  private BitSet[] filter(int core) {
    BitSet[] filter = Relation.emptySets(cores.states[core].kernel().length);
    for (Annotation annotation : annotations.of(core)) {
      for (BitSet items : annotation.potential()) {
        for (int k = items.nextSetBit(0); k >= 0; k = items.nextSetBit(k + 1)) {
          filter[k].set(annotation.inadequacy().terminal);
        }
      }
    }
    return filter;
  }

  private void run() {
    IntList order = new IntList();
    BitSet listed = new BitSet();
    order.add(0);
    for (int i = 0; i < order.size(); i++) {
      for (int target : cores.states[order.get(i)].targets()) {
        if (!listed.get(target)) {
          listed.set(target);
          order.add(target);
        }
      }
    }
    for (int i = 0; i < states.size(); i++) {
      Isocore state = states.get(i < order.size() ? order.get(i) : i);
      for (int transition = 0; transition < state.targets.length; transition++) {
        recompute(state, transition);
        propagate();
      }
      budget.check(Limit.STATES, states.size());
      budget.progress("states", i);
    }
  }

  /** Passes new lookaheads on, depth first. Successors not yet reached get them in their turn. */
  private void propagate() {
    while (!grown.isEmpty()) {
      int transition = grown.removeLast();
      Isocore state = states.get(grown.last());
      if (transition < state.targets.length && states.get(state.targets[transition]).reached) {
        grown.add(transition + 1);
        recompute(state, transition);
      } else {
        grown.removeLast();
      }
    }
  }

  /** Points a transition at a state that is compatible with the lookaheads it now carries. */
  private void recompute(Isocore from, int transition) {
    budget.step();
    int first = from.targets[transition];
    Isocore target = states.get(first);
    if (annotations.of(target.tuple[0]).isEmpty()) {
      target.reached = true;
      return;
    }
    int[] tuple = lookaheads(from, transition, target.tuple[0]);
    int number = first;
    while (target.reached && !isCompatible(target.tuple, tuple)) {
      if (target.next == first) {
        target.next = states.size();
        states.add(new Isocore(tuple, states.get(first).targets, first));
      }
      number = target.next;
      target = states.get(number);
    }
    from.targets[transition] = number;
    if (merge(tuple, target.tuple) && target.reached) {
      grown.add(number);
      grown.add(0);
    }
    target.reached = true;
  }

  private int[] lookaheads(Isocore from, int transition, int core) {
    CoreFlow flow = flows.of(from.tuple[0]);
    int[] sources = flow.successorSources[transition];
    int[] tuple = new int[1 + sources.length];
    tuple[0] = core;
    for (int k = 0; k < sources.length; k++) {
      if (!filters[core][k].isEmpty()) {
        BitSet set = (BitSet) filters[core][k].clone();
        set.and(flows.pool.get(flow.evaluate(sources[k], from.tuple)));
        tuple[1 + k] = flows.pool.intern(set);
      }
    }
    return tuple;
  }

  private boolean isCompatible(int[] one, int[] other) {
    if (Arrays.equals(one, other)) {
      return true;
    }
    for (Annotation annotation : annotations.of(one[0])) {
      budget.step();
      int ofOne = dominant(annotation, one);
      int ofOther = dominant(annotation, other);
      if (ofOne != ofOther && ofOne != Inadequacy.NONE && ofOther != Inadequacy.NONE) {
        return false;
      }
    }
    return true;
  }

  private int dominant(Annotation annotation, int[] tuple) {
    BitSet items = new BitSet();
    for (int k = 1; k < tuple.length; k++) {
      items.set(k - 1, flows.pool.get(tuple[k]).get(annotation.inadequacy().terminal));
    }
    return annotation.dominant(items);
  }

  /** Returns whether any lookahead was new. */
  private boolean merge(int[] tuple, int[] into) {
    boolean grew = false;
    for (int k = 1; k < tuple.length; k++) {
      int union = flows.pool.union(tuple[k], into[k]);
      grew |= union != into[k];
      into[k] = union;
    }
    return grew;
  }

  /** Numbers the states as the book does, and so drops any that no transition leads to any more. */
  private StateGraph renumber() {
    KernelOrders orders =
        new KernelOrders(new Expansion(cores.packed, true), cores.packed.next.length);
    int[] numbers = new int[states.size()];
    IntList queue = new IntList();
    IntList orderOf = new IntList();
    IntList parents = new IntList();
    parents.add(Automaton.NO_STATE);
    queue.add(0);
    orderOf.add(0);
    List<StateGraph.State> numbered = new ArrayList<>();
    for (int i = 0; i < queue.size(); i++) {
      Isocore state = states.get(queue.get(i));
      StateGraph.State core = cores.states[state.tuple[0]];
      int[][] moves = orders.moves(orderOf.get(i), core);
      int[] targets = new int[state.targets.length];
      for (int move = 0; move < targets.length; move++) {
        int target = state.targets[moves[0][move]];
        if (numbers[target] == 0) {
          numbers[target] = queue.size();
          queue.add(target);
          parents.add(i);
          orderOf.add(moves[1][move]);
        }
        targets[moves[0][move]] = numbers[target];
      }
      int[] kernel = orders.kernel(orderOf.get(i));
      numbered.add(new StateGraph.State(kernel, core.symbols(), targets, core.complete()));
      budget.spend(targets.length);
    }
    return new StateGraph(cores.packed, numbered, parents, cores.needsLookaheads);
  }
}
