package dotted.engine.commands.reports;

import dotted.core.grammar.Place;
import dotted.core.grammar.Production;
import dotted.engine.view.Block;
import dotted.engine.view.Spelling;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The first few of many, with a count of the rest. */
final class Excerpts {
  private Excerpts() {}

  static <T> List<T> first(List<T> all, int most) {
    return all.subList(0, Math.min(all.size(), most));
  }

  /** Some lines, and one that counts those left out. */
  static <T> List<Text> lines(List<T> all, int most, Function<T, Text> spell) {
    List<Text> lines = new ArrayList<>(first(all, most).stream().map(spell).toList());
    if (all.size() > most) {
      lines.add(more(all.size() - most));
    }
    return lines;
  }

  /** A paragraph that counts what a table leaves out, if it leaves out any. */
  static View rest(List<?> all, int most) {
    return all.size() > most ? View.of(new Block.Paragraph(more(all.size() - most))) : View.of();
  }

  static Text more(int count) {
    return Text.muted("… and " + Text.number(count) + " more");
  }

  /** Where a rule of a file stands, as an editor would take it; nothing for one that was typed. */
  static Text place(@Nullable Place place) {
    if (place == null || place.file().isEmpty()) {
      return Text.EMPTY;
    }
    String file = place.file();
    return Text.muted(file.substring(file.lastIndexOf('/') + 1) + ":" + place.line());
  }

  /** A rule by its names, with its %prec. */
  static Text rule(Production production, Spelling spelling) {
    String precedence = production.rule().precedence();
    return Text.concat(
        spelling.production(production),
        Text.muted(precedence == null ? "" : "  %prec " + precedence));
  }
}
