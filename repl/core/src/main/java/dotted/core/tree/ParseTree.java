package dotted.core.tree;

import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.graph.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable parse tree. A leaf is a terminal, or a nonterminal that a sentential form leaves
 * unexpanded; the node of an ε-rule has a production and no children. Trees may be very deep, so
 * nothing here recurses, and they are compared by identity.
 */
public final class ParseTree {
  private final Symbol symbol;
  private final @Nullable Production production;
  private final List<ParseTree> children;

  private ParseTree(Symbol symbol, @Nullable Production production, List<ParseTree> children) {
    this.symbol = symbol;
    this.production = production;
    this.children = List.copyOf(children);
  }

  public static ParseTree leaf(Symbol symbol) {
    return new ParseTree(symbol, null, List.of());
  }

  /** A node, with one child for each symbol of the production's body. */
  public static ParseTree node(Production production, List<ParseTree> children) {
    return new ParseTree(production.lhs(), production, children);
  }

  public Symbol symbol() {
    return symbol;
  }

  /** The production that expands this node, or null for a leaf. */
  public @Nullable Production production() {
    return production;
  }

  public List<ParseTree> children() {
    return children;
  }

  /** The nodes, each before its children and those from left to right. */
  public List<ParseTree> preorder() {
    List<ParseTree> nodes = new ArrayList<>();
    Deque<ParseTree> work = new ArrayDeque<>(List.of(this));
    while (!work.isEmpty()) {
      ParseTree node = work.pop();
      nodes.add(node);
      for (int i = node.children.size() - 1; i >= 0; i--) {
        work.push(node.children.get(i));
      }
    }
    return nodes;
  }

  /** Visits the nodes in preorder, each with its depth; the root's is 0. */
  public void walk(ObjIntConsumer<ParseTree> visitor) {
    IntList depths = new IntList();
    depths.add(0);
    for (ParseTree node : preorder()) {
      int depth = depths.removeLast();
      visitor.accept(node, depth);
      node.children.forEach(child -> depths.add(depth + 1));
    }
  }

  /** The symbols of the leaves, from left to right. */
  public List<Symbol> frontier() {
    return preorder().stream()
        .filter(node -> node.production == null)
        .map(ParseTree::symbol)
        .toList();
  }
}
