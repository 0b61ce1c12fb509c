package dotted.core.transform;

import java.util.List;

/** Ends a transformation that has met an obstacle. */
final class Inapplicable extends RuntimeException {
  final Obstacle obstacle;
  final List<String> culprits;

  Inapplicable(Obstacle obstacle, String... culprits) {
    super(obstacle.name(), null, false, false);
    this.obstacle = obstacle;
    this.culprits = List.of(culprits);
  }
}
