package dotted.core.yacc;

import dotted.core.budget.Budget;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Method;
import dotted.core.grammar.Remark;
import dotted.core.lr.ConflictCounts;
import dotted.core.lr.LrTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a yacc file says about its grammar.
 *
 * @param definition every rule, useless ones too, with each mid-rule action as an empty rule
 * @param method from {@code %define lr.type}
 * @param expectedShiftReduce from {@code %expect}
 * @param expectedReduceReduce from {@code %expect-rr}
 * @param keepsUnreachableStates from {@code %define lr.keep-unreachable-state}
 */
public record YaccFile(
    Definition definition,
    List<Remark> remarks,
    @Nullable Method method,
    @Nullable Integer expectedShiftReduce,
    @Nullable Integer expectedReduceReduce,
    boolean keepsUnreachableStates) {
  public YaccFile {
    remarks = List.copyOf(remarks);
  }

  /** Whether the file says how many conflicts it has. */
  public boolean hasExpectations() {
    return expectedShiftReduce != null || expectedReduceReduce != null;
  }

  /**
   * A remark for each count of a table's conflicts that is not what the file expects. As in Bison,
   * naming one count expects none of the other kind.
   */
  public List<Remark> checkExpectations(LrTable table, Budget budget) {
    List<Remark> unmet = new ArrayList<>();
    if (hasExpectations()) {
      ConflictCounts found =
          keepsUnreachableStates ? table.counts() : table.reachableCounts(budget);
      check("%expect", expectedShiftReduce, found.shiftReduce(), table, unmet);
      check("%expect-rr", expectedReduceReduce, found.reduceReduce(), table, unmet);
    }
    return unmet;
  }

  private static void check(
      String directive, @Nullable Integer expected, long found, LrTable table, List<Remark> unmet) {
    if (found != (expected == null ? 0 : expected)) {
      String kind = directive.equals("%expect") ? " shift/reduce" : " reduce/reduce";

      String conflicts = found + kind + (found == 1 ? " conflict" : " conflicts");
      unmet.add(
          new Remark(
              expected == null
                  ? table.method()
                      + " has "
                      + conflicts
                      + ", and no "
                      + directive
                      + " allows for any."
                  : directive
                      + " "
                      + expected
                      + " is not met: "
                      + table.method()
                      + " has "
                      + conflicts
                      + ".",
              null));
    }
  }
}
