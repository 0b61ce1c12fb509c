package dotted.engine.render.text;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.engine.view.Text;
import dotted.engine.view.Tree;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTreeTest {
  /** Nodes in preorder, each after a dot for each level; a closing ! marks one. */
  private static Tree tree(String nodes) {
    List<Tree.Node> preorder = new ArrayList<>();
    for (String node : nodes.split(" ")) {
      String label = node.replaceAll("[.!]", "");
      preorder.add(new Tree.Node(Text.plain(label), node.lastIndexOf('.') + 1, node.endsWith("!")));
    }
    return new Tree(preorder);
  }

  private static String render(Tree tree, int width, boolean ascii) {
    return TextRenderer.render(View.of(tree), new TextOptions(width, ascii, false)) + "\n";
  }

  @Test
  void aSmallTreeIsDrawnFromTheTopDown() {
    assertThat(render(tree("E .E ..id! .+ .T ..a ..b"), 80, false))
        .isEqualTo(
            """
                  E
             ┌────┼───┐
             E    +   T
             │       ┌┴─┐
            ⟦id⟧     a  b
            """);
  }

  @Test
  void asciiKeepsTheShapeAndTheMarks() {
    assertThat(render(tree("S .a! .b .c"), 80, true))
        .isEqualTo(
            """
                   S
              +----+--+
            [[a]]  b  c
            """);
  }

  @Test
  void wideCharactersTakeTwoColumns() {
    assertThat(render(tree("S .名词 .b .c"), 80, false)).isEqualTo("      S\n ┌────┼──┐\n名词  b  c\n");
  }

  @Test
  void aTreeThatIsTooWideBecomesAnOutline() {
    assertThat(render(tree("call .function ..name .arguments ..first ..second"), 20, false))
        .isEqualTo(
            """
            call
            ├─ function ─ name
            └─ arguments
               ├─ first
               └─ second
            """);
  }

  private static Tree comb(int depth) {
    List<Tree.Node> nodes = new ArrayList<>(List.of(new Tree.Node(Text.plain("S"), 0, false)));
    for (int level = 1; level <= depth; level++) {
      nodes.add(new Tree.Node(Text.plain("a"), level, false));
      nodes.add(new Tree.Node(Text.plain("S"), level, false));
    }
    return new Tree(nodes);
  }

  @Test
  void aDeepOutlineGoesOnFromTheMarginAndLosesNothing() {
    String text = render(comb(100), 40, false);
    assertThat(text.lines()).allMatch(line -> line.length() <= 40);
    assertThat(text.lines().filter(line -> line.endsWith("a"))).hasSize(100);
    assertThat(text).contains("S … #1\n", "\n#1 S\n").doesNotContain("cut");
  }

  @Test
  void aHugeTreeIsCutAndSaysSo() {
    String text = render(comb(100_000), 100, false);
    assertThat(text.lines().count()).isLessThan(600);
    assertThat(text).contains("of the tree's 200,001 nodes are shown");
  }
}
