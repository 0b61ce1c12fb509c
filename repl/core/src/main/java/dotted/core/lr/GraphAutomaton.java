package dotted.core.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An automaton whose states are those of its graph: LR(0), LALR(1) or IELR(1). */
final class GraphAutomaton extends Automaton {
  private final @Nullable LalrLookaheads lookaheads;

  GraphAutomaton(StateGraph graph, @Nullable LalrLookaheads lookaheads) {
    super(graph);
    this.lookaheads = lookaheads;
  }

  @Override
  public int stateCount() {
    return graph.states.length;
  }

  @Override
  public boolean hasLookaheads() {
    return lookaheads != null;
  }

  @Override
  public List<LrItem> kernel(int state) {
    List<LrItem> kernel = new ArrayList<>();
    for (int item : core(state).kernel()) {
      BitSet set = lookaheads == null ? new BitSet() : lookaheads.ofKernel(state, kernel.size());
      kernel.add(new LrItem(grammar().item(item), grammar().symbols(set)));
    }
    return kernel;
  }

  @Override
  public ItemSet items(int state) {
    return Closure.of(grammar(), kernel(state), graph.needsLookaheads);
  }

  @Override
  public int find(List<LrItem> kernel) {
    for (int state = 0; state < stateCount(); state++) {
      if (core(state).kernel().length == kernel.size()
          && core(state).position(kernel.get(0).core().number()) >= 0
          && kernel(state).containsAll(kernel)) {
        return state;
      }
    }
    return NO_STATE;
  }

  @Override
  StateGraph.State core(int state) {
    return graph.states[state];
  }

  @Override
  int target(int state, int transition) {
    return targets(state)[transition];
  }

  @Override
  int[] targets(int state) {
    return core(state).targets();
  }

  @Override
  BitSet lookaheads(int state, int reduction) {
    return Objects.requireNonNull(lookaheads).ofReduction(state, reduction);
  }

  @Override
  int parent(int state) {
    return graph.parents[state];
  }
}
