package dotted.engine.workspace;

import dotted.core.grammar.Definition;
import dotted.core.grammar.Place;
import dotted.core.grammar.Rule;
import dotted.core.yacc.YaccFile;
import dotted.core.yacc.YaccReader;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A yacc file, read once.
 *
 * @param text kept so that a saved workspace does not depend on the file
 * @param dropped the positions, among the file's rules, of those that were dropped since
 */
public record YaccSource(String text, Place place, YaccFile file, SortedSet<Integer> dropped) {
  public static YaccSource read(String text, Place place) {
    return new YaccSource(text, place, YaccReader.read(text, place), new TreeSet<>());
  }

  public YaccSource without(Collection<Integer> positions) {
    SortedSet<Integer> more = new TreeSet<>(dropped);
    more.addAll(positions);
    return new YaccSource(text, place, file, more);
  }

  /** The file's grammar without the dropped rules. */
  Definition definition() {
    List<Rule> rules = file.definition().rules();
    return dropped.isEmpty()
        ? file.definition()
        : file.definition()
            .withRules(
                IntStream.range(0, rules.size())
                    .filter(i -> !dropped.contains(i))
                    .mapToObj(rules::get)
                    .toList());
  }
}
