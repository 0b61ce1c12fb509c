package dotted.core.testing;

import dotted.core.grammar.Associativity;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Level;
import dotted.core.grammar.Production;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.sets.Usefulness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Small grammars from a seed, rich in ε-rules, cycles and useless symbols. */
public final class RandomGrammars {
  private RandomGrammars() {}

  /** Up to five nonterminals S, A, B, C, D over up to four terminals a, b, c, d. */
  public static Grammar any(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> heads = List.of("S", "A", "B", "C", "D").subList(0, 1 + random.nextInt(5));
    List<String> terminals = List.of("a", "b", "c", "d").subList(0, 1 + random.nextInt(4));
    int terminalPercent = 30 + random.nextInt(45);
    Set<Rule> rules = new LinkedHashSet<>();
    for (String head : heads) {
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        List<String> body = new ArrayList<>();
        for (int length = random.nextInt(5); length > 0; length--) {
          List<String> from = random.nextInt(100) < terminalPercent ? terminals : heads;
          body.add(from.get(random.nextInt(from.size())));
        }
        rules.add(new Rule(head, body));
      }
    }
    return Grammar.of(Definition.of(List.copyOf(rules)));
  }

  /** The same, with no useless symbol and so with some sentence. */
  public static Grammar reduced(long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    while (true) {
      Grammar grammar = any(seeds.nextLong());
      Usefulness usefulness = Usefulness.of(grammar);
      if (usefulness.isUseful(grammar.start())) {
        List<Rule> rules =
            grammar.rules().stream().filter(usefulness::isUseful).map(Production::rule).toList();
        return Grammar.of(grammar.definition().withRules(rules));
      }
    }
  }

  /** A grammar with most of its terminals on random precedence levels, and some {@code %prec}. */
  public static Grammar withPrecedence(Grammar grammar, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    List<List<String>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<String> declared = new ArrayList<>();
    for (Symbol terminal : grammar.terminals()) {
      if (random.nextInt(5) > 0) {
        ranks.get(random.nextInt(ranks.size())).add(terminal.name());
        declared.add(terminal.name());
      }
    }
    List<Level> levels = new ArrayList<>();
    for (List<String> rank : ranks) {
      if (!rank.isEmpty()) {
        levels.add(new Level(Associativity.values()[random.nextInt(4)], rank, null));
      }
    }
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.definition().rules()) {
      boolean marked = !declared.isEmpty() && random.nextInt(5) == 0;
      rules.add(
          new Rule(
              rule.lhs(),
              rule.rhs(),
              marked ? declared.get(random.nextInt(declared.size())) : null,
              null,
              null));
    }
    return Grammar.of(grammar.definition().withRules(rules).withLevels(levels));
  }

  /** Any grammar with precedence, whose terminals have some of the given names. */
  public static Grammar withTerminals(List<String> terminals, long seed) {
    Random random = new Random(seed);
    Map<String, String> names = new HashMap<>();
    UnaryOperator<String> rename =
        name ->
            Character.isUpperCase(name.charAt(0))
                ? name
                : names.computeIfAbsent(
                    name, key -> terminals.get(random.nextInt(terminals.size())));
    Definition plain = any(seed).definition();
    List<Rule> rules =
        plain.rules().stream()
            .map(rule -> new Rule(rule.lhs(), rule.rhs().stream().map(rename).toList()))
            .distinct()
            .toList();
    return withPrecedence(Grammar.of(plain.withRules(rules)), seed);
  }
}
