package dotted.engine.render.drawing;

import dotted.engine.view.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places boxes and routes arrows with ELK's layered algorithm. This is the only class that names
 * ELK, which takes a second to load.
 */
final class LayeredLayout {
  /**
   * Where everything goes, in the graph's own order.
   *
   * @param routes those of the edges, and then that of the arrow into the start state
   * @param labels the middle of each label's baseline
   */
  record Placed(
      int width,
      int height,
      List<Drawing.Point> corners,
      List<List<Drawing.Point>> routes,
      List<Drawing.Point> labels) {}

  /** How much longer than the gap between layers the arrow into the start state is. */
  private static final int ENTRY = 10;

  /** With more edges than this, the methods that give the tidiest picture take too long. */
  private static final int MOST_POLISHED = 100;

  private static final int POLL_MILLISECONDS = 50;
  private static final int STEPS_PER_POLL = 10_000;
  private static final long STACK_BYTES = 64L << 20;

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<ElkEdge> edges = new ArrayList<>();

  private final boolean down;

  private LayeredLayout(boolean down) {
    this.down = down;
  }

  /**
   * ELK looks for a cancellation only between its phases, some of which are long. So it works on a
   * thread of its own, which is left to stop by itself when the budget throws.
   */
  static Placed of(Graph graph, List<StateBox> boxes, Metrics metrics, boolean down) {
    AtomicBoolean abandoned = new AtomicBoolean();
    FutureTask<Placed> task =
        new FutureTask<>(
            () -> new LayeredLayout(down).place(graph, boxes, metrics, new Monitor(abandoned)));
    Thread worker = new Thread(null, task, "layout", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      do {
        graph.budget().progress("states to lay out", graph.nodes().size());
        graph.budget().spend(STEPS_PER_POLL);
        worker.join(POLL_MILLISECONDS);
      } while (!task.isDone());
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the layout was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      throw new IllegalStateException("the layout failed", e);
    } finally {
      abandoned.set(true);
    }
  }

  private Placed place(Graph graph, List<StateBox> boxes, Metrics metrics, Monitor monitor) {
    Options.set(root, down, graph.edges().size() <= MOST_POLISHED);
    for (StateBox box : boxes) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(box.width(), box.height());
      node.setProperty(LayeredOptions.ALIGNMENT, down ? Alignment.TOP : Alignment.LEFT);
      nodes.add(node);
    }
    List<ElkLabel> labels = new ArrayList<>();
    for (Graph.Edge edge : graph.edges()) {
      ElkEdge arrow = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
      ElkLabel label = ElkGraphUtil.createLabel(edge.label().toString(), arrow);
      label.setDimensions(metrics.width(edge.label()) + (down ? 6 : 2), Drawing.EM);
      labels.add(label);
      edges.add(arrow);
    }
    for (int i = 0; i < boxes.size(); i++) {
      if (graph.nodes().get(i).is(Graph.Mark.START)) {
        ElkNode outside = ElkGraphUtil.createNode(root);
        outside.setDimensions(down ? 1 : ENTRY, down ? ENTRY : 1);
        outside.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.FIRST);
        edges.add(ElkGraphUtil.createSimpleEdge(outside, nodes.get(i)));
      }
    }
    new LayeredLayoutProvider().layout(root, monitor);
    for (ElkEdge entry : edges.subList(graph.edges().size(), edges.size())) {
      ElkEdgeSection section = entry.getSections().get(0);
      section.setStartLocation(
          section.getStartX() - (down ? 0 : ENTRY), section.getStartY() - (down ? ENTRY : 0));
    }
    return new Placed(
        (int) Math.ceil(root.getWidth()),
        (int) Math.ceil(root.getHeight()),
        nodes.stream().map(node -> point(node.getX(), node.getY())).toList(),
        edges.stream().map(LayeredLayout::route).toList(),
        labels.stream()
            .map(label -> point(label.getX() + label.getWidth() / 2, label.getY() + Drawing.EM - 4))
            .toList());
  }

  private static List<Drawing.Point> route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Drawing.Point> points = new ArrayList<>();
    points.add(point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(point(bend.getX(), bend.getY())));
    points.add(point(section.getEndX(), section.getEndY()));
    return points;
  }

  private static Drawing.Point point(double x, double y) {
    return new Drawing.Point((int) Math.round(x), (int) Math.round(y));
  }

  /** Apart from the rest, so that it is the worker that loads ELK's options. */
  private static final class Options {
    static {
      // The options' defaults are copied by functions that this registers.
      LayoutMetaDataService.getInstance();
    }

    private Options() {}

    static void set(ElkNode root, boolean down, boolean polished) {
      root.setProperty(LayeredOptions.THOROUGHNESS, polished ? 7 : 1);
      root.setProperty(LayeredOptions.DIRECTION, down ? Direction.DOWN : Direction.RIGHT);
      root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
      root.setProperty(LayeredOptions.RANDOM_SEED, 1);
      root.setProperty(LayeredOptions.PADDING, new ElkPadding(4));

      root.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY,
          polished ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
      root.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
      root.setProperty(
          LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
          CenterEdgeLabelPlacementStrategy.TAIL_LAYER);
      root.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
      root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, down ? 8.0 : 14.0);
      root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
      root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
      root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
      root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 0.0);
      root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 14.0);
    }
  }

  /** Stops the layout at its next phase, once nobody waits for it. */
  private static final class Monitor extends NullElkProgressMonitor {
    private final AtomicBoolean abandoned;

    Monitor(AtomicBoolean abandoned) {
      this.abandoned = abandoned;
    }

    @Override
    public boolean isCanceled() {
      return abandoned.get();
    }

    @Override
    public IElkProgressMonitor subTask(float work) {
      if (abandoned.get()) {
        throw new CancellationException();
      }
      return this;
    }
  }
}
