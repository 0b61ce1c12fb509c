package dotted.core.diff;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Level;
import dotted.core.grammar.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The rules and precedence levels that two grammars do not share. A rule whose {@code %prec}
 * changed is both lost and gained, and so is a level that changed or moved.
 *
 * @param lost productions of the earlier grammar
 * @param gained productions of the later one
 * @param reordered whether the shared rules stand in another order
 */
public record RuleDiff(
    List<Production> lost,
    List<Production> gained,
    List<Level> lostLevels,
    List<Level> gainedLevels,
    boolean reordered) {

  /** Compares two grammars. */
  public static RuleDiff of(Grammar before, Grammar after) {
    Function<Production, Object> keyBefore = key(before);
    Function<Production, Object> keyAfter = key(after);
    Unmatched<Production> rules = Unmatched.of(before.rules(), keyBefore, after.rules(), keyAfter);
    boolean reordered =
        !shared(before, rules.before(), keyBefore).equals(shared(after, rules.after(), keyAfter));
    Unmatched<Level> levels = levels(before.definition().levels(), after.definition().levels());
    return new RuleDiff(rules.before(), rules.after(), levels.before(), levels.after(), reordered);
  }

  private static Function<Production, Object> key(Grammar grammar) {
    Signatures signatures = new Signatures(grammar);
    return production -> Arrays.asList(signatures.of(production), production.rule().precedence());
  }

  private static List<Object> shared(
      Grammar grammar, List<Production> own, Function<Production, Object> key) {
    Set<Production> skipped = new HashSet<>(own);
    return grammar.rules().stream().filter(rule -> !skipped.contains(rule)).map(key).toList();
  }

  /** The order of levels is their meaning, so only a longest common subsequence is shared. */
  private static Unmatched<Level> levels(List<Level> before, List<Level> after) {
    int[][] common = new int[before.size() + 1][after.size() + 1];
    for (int i = before.size() - 1; i >= 0; i--) {
      for (int j = after.size() - 1; j >= 0; j--) {
        common[i][j] =
            same(before.get(i), after.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    List<Level> lost = new ArrayList<>();
    List<Level> gained = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < before.size() && j < after.size()) {
      if (same(before.get(i), after.get(j))) {
        i++;
        j++;
      } else if (common[i + 1][j] >= common[i][j + 1]) {
        lost.add(before.get(i++));
      } else {
        gained.add(after.get(j++));
      }
    }
    lost.addAll(before.subList(i, before.size()));
    gained.addAll(after.subList(j, after.size()));
    return new Unmatched<>(List.copyOf(lost), List.copyOf(gained));
  }

  private static boolean same(Level one, Level other) {
    return one.associativity() == other.associativity()
        && Set.copyOf(one.tokens()).equals(Set.copyOf(other.tokens()));
  }
}
