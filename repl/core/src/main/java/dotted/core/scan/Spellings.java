package dotted.core.scan;

import dotted.core.grammar.Symbol;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fixed texts that stand for symbols, in a trie. */
final class Spellings {
  private static final class Node {
    final Map<Character, Node> next = new HashMap<>(2);
    @Nullable Symbol symbol;
  }

  private final Node exact = new Node();
  private final Node folded = new Node();

  /** Adds a spelling, unless an earlier symbol has it. */
  void add(String spelling, Symbol symbol) {
    insert(exact, spelling, symbol);
    StringBuilder plain = new StringBuilder();
    spelling.codePoints().forEach(c -> plain.append(fold(c)));
    insert(folded, plain.toString(), symbol);
  }

  private static void insert(Node root, String spelling, Symbol symbol) {
    Node node = root;
    for (int i = 0; i < spelling.length(); i++) {
      node = node.next.computeIfAbsent(spelling.charAt(i), c -> new Node());
    }
    if (node.symbol == null && !spelling.isEmpty()) {
      node.symbol = symbol;
    }
  }

  /** The longest spelling at an offset, as it is written or else in its plain form. */
  @Nullable Match longest(String text, int from) {
    return Match.longer(walk(text, from, false), walk(text, from, true));
  }

  private @Nullable Match walk(String text, int from, boolean fold) {
    Match best = null;
    Node node = fold ? folded : exact;
    for (int at = from; node != null && at < text.length(); ) {
      int c = fold ? text.codePointAt(at) : text.charAt(at);
      at += Character.charCount(c);
      node = fold && c > 127 ? descend(node, fold(c)) : node.next.get((char) c);
      if (node != null && node.symbol != null) {
        best = new Match(node.symbol, at);
      }
    }
    return best;
  }

  private static @Nullable Node descend(Node from, String path) {
    Node node = from;
    for (int i = 0; node != null && i < path.length(); i++) {
      node = node.next.get(path.charAt(i));
    }
    return node;
  }

  /** The plain form of a character, with any accent apart from its letter. */
  private static String fold(int c) {
    return switch (c) {
      case '′', '’', '‘', 'ʹ', '´' -> "'";
      case '″' -> "''";
      case '“', '”' -> "\"";
      case '−', '–', '‐', '‑' -> "-";
      case '∗' -> "*";
      default ->
          c < 128
              ? Character.toString(c)
              : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
    };
  }
}
