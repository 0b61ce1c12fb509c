package dotted.core.testing;

import dotted.core.grammar.Associativity;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Level;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Grammars for tests, with a space between symbols: {@code "E → E + T | T", "T → id | ε"}. */
public final class Grammars {
  public static final Grammar EXPRESSIONS = of("E → E + T | T", "T → T * F | F", "F → ( E ) | id");
  public static final Grammar ASSIGNMENTS = of("S → L = R | R", "L → * R | id", "R → L");

  private Grammars() {}

  /** Lines of rules, or of {@code %left} and its kin. */
  public static Grammar of(String... lines) {
    List<Rule> rules = new ArrayList<>();
    List<Level> levels = new ArrayList<>();
    for (String line : lines) {
      List<String> words = words(line);
      if (line.startsWith("%")) {
        Associativity associativity =
            Associativity.valueOf(words.get(0).substring(1).toUpperCase(Locale.ROOT));
        levels.add(new Level(associativity, words.subList(1, words.size()), null));
      } else {
        for (String body : line.split("→", 2)[1].split("\\|")) {
          String[] parts = body.split("%prec");
          rules.add(
              new Rule(
                  words.get(0),
                  words(parts[0]),
                  parts.length > 1 ? parts[1].strip() : null,
                  null,
                  null));
        }
      }
    }
    return Grammar.of(Definition.of(rules).withLevels(levels));
  }

  /** A string of symbols, with spaces between them. */
  public static List<Symbol> symbols(Grammar grammar, String text) {
    return words(text).stream().map(grammar::symbol).toList();
  }

  public static List<String> names(Collection<Symbol> symbols) {
    return symbols.stream().map(Symbol::name).toList();
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.strip().split("\\s+"))
        .filter(word -> !word.isEmpty() && !word.equals("ε"))
        .toList();
  }
}
