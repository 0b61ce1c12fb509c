package dotted.engine.render.text;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.engine.Session;
import dotted.engine.view.Table;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextRendererTest {
  @Test
  void aTableHasGroupedHeadingsItsRulesAndItsConflictsItems() {
    assertThat(Session.after(":example assignments").text(":table slr"))
        .containsPattern("ACTION +│ +GOTO +\\(1\\) S → L = R")
        .containsPattern("2 │ \\[s6/r5] +r5")
        .containsSubsequence("Shift/reduce conflict in I2 on =", "s6  S → L • = R", "r5  R → L •");
  }

  @Test
  void columnsLineUpUnderWideAndCombiningCharacters() {
    Table table =
        Table.list(
            List.of(
                Table.row(Text.plain("句子"), Text.plain("1")),
                Table.row(Text.plain("x\u0302"), Text.plain("2"))),
            "a",
            "b");
    assertThat(TextRenderer.render(View.of(table), TextOptions.PLAIN).lines())
        .containsExactly(" a    │ b", "──────┼──", " 句子 │ 1", " x\u0302    │ 2");
  }

  @Test
  void aWideTableIsCutIntoBandsThatFit() {
    String rule =
        IntStream.range(0, 25)
            .mapToObj(i -> "word" + i)
            .collect(Collectors.joining(" | ", "list → ", ""));
    String text = Session.after(rule).text(":table", new TextOptions(60, false, false));
    assertThat(text.lines())
        .allMatch(line -> DisplayWidth.of(line) <= 60)
        .filteredOn(line -> line.contains("State"))
        .hasSizeGreaterThan(2);
    assertThat(text).containsPattern("State │.*word24");
  }

  @Test
  void anErrorPointsAtItsWholeWord() {
    assertThat(Session.after("S → a").text(":goto I99 a").lines())
        .containsSequence("  :goto I99 a", "        ^^^");
  }

  @Test
  void aUsersControlCharactersNeverReachTheTerminal() {
    assertThat(new Session().text("S → '\u001B[2J'")).doesNotContain("\u001B").contains("\\x1b[2J");
  }
}
