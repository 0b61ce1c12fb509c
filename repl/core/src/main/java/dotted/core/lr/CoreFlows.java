package dotted.core.lr;

/** The flow of each state of a graph, worked out when it is first needed. */
final class CoreFlows {
  final LookaheadPool pool = new LookaheadPool();
  private final StateGraph graph;
  private final Expansion expansion;
  private final CoreFlow[] flows;

  CoreFlows(StateGraph graph) {
    this.graph = graph;
    expansion = new Expansion(graph.packed, true);
    flows = new CoreFlow[graph.states.length];
  }

  CoreFlow of(int state) {
    if (flows[state] == null) {
      flows[state] = new CoreFlow(graph, graph.states[state], expansion, pool);
    }
    return flows[state];
  }
}
