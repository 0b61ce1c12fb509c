package dotted.core.yacc;

import dotted.core.grammar.Definition;
import dotted.core.grammar.Method;
import dotted.core.grammar.Remark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a yacc file says about its grammar.
 *
 * @param definition every rule, useless ones too, with each mid-rule action as an empty rule
 * @param method from {@code %define lr.type}
 * @param expectedShiftReduce from {@code %expect}
 * @param expectedReduceReduce from {@code %expect-rr}
 */
public record YaccFile(
    Definition definition,
    List<Remark> remarks,
    @Nullable Method method,
    @Nullable Integer expectedShiftReduce,
    @Nullable Integer expectedReduceReduce) {
  public YaccFile {
    remarks = List.copyOf(remarks);
  }
}
