package dotted.core.lr;

/**
 * Conflicts as Bison counts them: one shift/reduce for each cell with a shift and a reduction, and
 * one reduce/reduce for each reduction in a cell after the first. Accepting counts as shifting.
 */
public record ConflictCounts(long shiftReduce, long reduceReduce) {
  public long total() {
    return shiftReduce + reduceReduce;
  }
}
