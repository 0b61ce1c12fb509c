package dotted.core.parse;

import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.tree.ParseTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows the steps of a parse and builds its trees. A symbol that recovery made up, or gave up on,
 * is a leaf.
 */
public abstract class TreeBuilder implements Consumer<ParseStep> {
  private TreeBuilder() {}

  /** For an LR parse of an input: a tree for each symbol on the stack. */
  public static TreeBuilder bottomUp(List<Symbol> input) {
    return new BottomUp(input);
  }

  /** For an LL parse: one tree, whose last leaves are the symbols on the stack. */
  public static TreeBuilder topDown(Grammar grammar) {
    return new TopDown(grammar.start());
  }

  /** The trees after the steps so far. Once the input is accepted there is just its parse tree. */
  public abstract List<ParseTree> forest();

  private static final class BottomUp extends TreeBuilder {
    private final List<Symbol> input;
    private final List<ParseTree> trees = new ArrayList<>();

    BottomUp(List<Symbol> input) {
      this.input = input;
    }

    @Override
    public void accept(ParseStep step) {
      if (step.move() instanceof Move.Shift) {
        trees.add(ParseTree.leaf(input.get(step.position())));
      } else if (step.move() instanceof Move.Reduce reduce) {
        List<ParseTree> handle =
            trees.subList(trees.size() - reduce.production().length(), trees.size());
        ParseTree node = ParseTree.node(reduce.production(), handle);
        handle.clear();
        trees.add(node);
      } else if (step.move() instanceof Move.Push push) {
        trees.add(ParseTree.leaf(push.symbol()));
      } else if (step.move() instanceof Move.Pop) {
        trees.remove(trees.size() - 1);
      }
    }

    @Override
    public List<ParseTree> forest() {
      return List.copyOf(trees);
    }
  }

  private static final class TopDown extends TreeBuilder {
    private final Symbol start;

    /** The nodes in preorder: each one's production, or null for a leaf. */
    private final List<@Nullable Production> expansions = new ArrayList<>();

    private int settled;

    TopDown(Symbol start) {
      this.start = start;
    }

    @Override
    public void accept(ParseStep step) {
      if (step.move() instanceof Move.Predict predict) {
        expansions.add(predict.production());
      } else if (step.move() instanceof Move.Match || step.move() instanceof Move.Pop) {
        expansions.add(null);
        settled = expansions.size();
      } else if (step.move() instanceof Move.Restore) {
        expansions.subList(settled, expansions.size()).clear();
      }
    }

    private record Open(Production production, List<ParseTree> children) {}

    @Override
    public List<ParseTree> forest() {
      Deque<Open> open = new ArrayDeque<>();
      for (int next = 0; ; next++) {
        Production production = next < expansions.size() ? expansions.get(next) : null;
        if (production != null) {
          open.push(new Open(production, new ArrayList<>(production.length())));
        } else if (open.isEmpty()) {
          return List.of(ParseTree.leaf(start));
        } else {
          Open parent = open.element();
          parent.children.add(ParseTree.leaf(parent.production.rhs().get(parent.children.size())));
        }
        while (open.element().children.size() == open.element().production.length()) {
          Open done = open.pop();
          ParseTree node = ParseTree.node(done.production, done.children);
          if (open.isEmpty()) {
            return List.of(node);
          }
          open.element().children.add(node);
        }
      }
    }
  }
}
