package dotted.core.diff;

import dotted.core.grammar.Grammar;
import dotted.core.ll.LlTable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The conflicts that the LL(1) tables of two grammars do not share.
 *
 * @param lost cells of the earlier table
 * @param gained cells of the later one
 */
public record LlConflictDiff(List<LlTable.Conflict> lost, List<LlTable.Conflict> gained) {
  /** Compares two grammars. A conflict is known by its lookahead and its rules. */
  public static LlConflictDiff of(Grammar before, Grammar after) {
    Unmatched<LlTable.Conflict> cells =
        Unmatched.of(
            LlTable.of(before).conflicts(), key(before), LlTable.of(after).conflicts(), key(after));
    return new LlConflictDiff(cells.before(), cells.after());
  }

  private static Function<LlTable.Conflict, Object> key(Grammar grammar) {
    Signatures signatures = new Signatures(grammar);
    return cell ->
        List.of(
            cell.lookahead().name(),
            cell.productions().stream().map(signatures::of).collect(Collectors.toSet()));
  }
}
