package dotted.core.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.budget.LimitExceededException;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Rule;
import dotted.core.grammar.Symbol;
import dotted.core.language.Sentences;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveTrees;
import dotted.core.testing.RandomGrammars;
import dotted.core.tree.ParseTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForestTest {
  private static final int DEPTH = 100_000;

  private static Forest parse(Grammar grammar, String input) {
    return Forest.parse(grammar, Grammars.symbols(grammar, input), Budget.standard());
  }

  private static String count(Grammar grammar, String input) {
    return parse(grammar, input).count(Budget.standard()).toString();
  }

  @Property(tries = 150, seed = "1")
  void theSmallestTreesOfAnyFormAndRootAreThoseThatBruteForceFinds(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    SplittableRandom random = new SplittableRandom(seed);
    Symbol root = grammar.nonterminals().get(random.nextInt(grammar.nonterminals().size()));
    NaiveTrees naive = new NaiveTrees(grammar);
    List<Symbol> form = new ArrayList<>(List.of(root));
    for (int step = 0; step < 12 && !form.isEmpty() && form.size() < 7; step++) {
      int at = random.nextInt(form.size());
      List<Production> choices = grammar.alternatives(form.get(at));
      if (!choices.isEmpty()) {
        form.remove(at);
        form.addAll(at, choices.get(random.nextInt(choices.size())).rhs());
        assertSameTrees(grammar, naive, root, List.copyOf(form));
      }
    }
    for (List<Symbol> input : NaiveTrees.strings(grammar.terminals(), 2)) {
      assertSameTrees(grammar, naive, root, input);
    }
  }

  private static void assertSameTrees(
      Grammar grammar, NaiveTrees naive, Symbol root, List<Symbol> form) {
    int limit = 25;
    int largest = 18;
    Forest forest = Forest.parse(grammar, root, form, Budget.standard());
    List<ParseTree> trees = forest.trees(limit, Budget.standard());
    List<Integer> sizes = new ArrayList<>();
    for (int size = 1; size <= largest; size++) {
      long count = Math.min(naive.count(List.of(root), form, size), limit - sizes.size());
      sizes.addAll(Collections.nCopies((int) count, size));
    }
    assertThat(trees.stream().map(tree -> tree.preorder().size()).filter(size -> size <= largest))
        .isEqualTo(sizes);
    assertThat(trees.stream().map(NaiveTrees::shape)).doesNotHaveDuplicates();
    assertThat(trees).allMatch(tree -> tree.symbol() == root && tree.frontier().equals(form));
    assertThat(forest.isAmbiguous()).isEqualTo(trees.size() > 1);
    TreeCount count = forest.count(Budget.standard());
    assertThat(
            trees.size() < limit
                ? count.equals(TreeCount.of(trees.size()))
                : count.exceeds(limit - 1))
        .isTrue();
  }

  /** Right recursion takes shortcuts that left recursion does not, so each checks the other. */
  @Property(tries = 300, seed = "2")
  void aLongSentenceHasAsManyTreesAsItsMirrorImage(@ForAll long seed) {
    Grammar grammar = RandomGrammars.reduced(seed);
    List<Rule> rules =
        grammar.rules().stream()
            .map(rule -> new Rule(rule.lhs().name(), reversed(rule.rhs())))
            .toList();
    Grammar mirror = Grammar.of(grammar.definition().withRules(rules));
    Budget budget = Budget.of(Map.of(Limit.SEARCH, 50_000L), null);
    for (List<Symbol> sentence : Sentences.random(grammar, 20, 4, seed, budget).sentences()) {
      assertThat(count(grammar, String.join(" ", Grammars.names(sentence))))
          .isNotEqualTo("0")
          .isEqualTo(count(mirror, String.join(" ", reversed(sentence))));
    }
  }

  private static List<String> reversed(List<Symbol> symbols) {
    List<String> names = new ArrayList<>(Grammars.names(symbols));
    Collections.reverse(names);
    return names;
  }

  @Test
  void sumsHaveCatalanManyTrees() {
    Grammar grammar = Grammars.of("E → E + E | id");
    BigInteger catalan = BigInteger.ONE;
    for (int n = 0; n < 100; n++) {
      catalan = catalan.multiply(BigInteger.valueOf(4L * n + 2)).divide(BigInteger.valueOf(n + 2));
    }
    assertThat(count(grammar, "id" + " + id".repeat(10))).isEqualTo("16796");
    assertThat(count(grammar, "id" + " + id".repeat(100))).isEqualTo(catalan.toString());
  }

  @Test
  void aCycleMakesTreesWithoutEndOnlyForInputsThatUseIt() {
    Grammar grammar = Grammars.of("S → A | b", "A → A | a");
    assertThat(count(grammar, "a")).isEqualTo("infinite");
    assertThat(parse(grammar, "a").cycle()).contains(grammar.symbol("A"));
    assertThat(count(grammar, "b")).isEqualTo("1");
    assertThat(count(Grammars.of("E → E E E | 1 | ε"), "1")).isEqualTo("infinite");
  }

  @Test
  void twoCopiesOfARuleMakeTwoTrees() {
    assertThat(count(Grammars.of("S → a S | a S | ε"), "a a a")).isEqualTo("8");
  }

  @Test
  void theFirstTreeTakesTheEarlierRuleAndGroupsToTheLeft() {
    Grammar grammar = Grammars.of("E → E + E | E * E | id");
    ParseTree tree = parse(grammar, "id + id + id * id").trees(1, Budget.standard()).get(0);
    assertThat(tree.children().stream().map(child -> child.frontier().toString()))
        .containsExactly("[id, +, id]", "[+]", "[id, *, id]");
  }

  @Test
  void aRejectionSaysWhereAndWhatCouldComeThere() {
    Grammar grammar = Grammars.EXPRESSIONS;
    assertThat(parse(grammar, "id + * id").rejection())
        .contains(new Rejection(2, Grammars.symbols(grammar, "( id")));
    assertThat(parse(grammar, "id id").rejection())
        .contains(new Rejection(1, Grammars.symbols(grammar, "+ * $")));
    assertThat(parse(grammar, "( T").rejection())
        .contains(new Rejection(2, Grammars.symbols(grammar, "+ * )")));
    assertThat(parse(grammar, "T * E").rejection().orElseThrow().position()).isEqualTo(2);
  }

  @Test
  void deepTreesTakeLinearWorkWhicheverWayTheyLean() {
    String list = "a ".repeat(DEPTH);
    assertLinear(Grammars.of("S → S a | a"), list);
    assertLinear(Grammars.of("S → a S | ε"), list);
    assertLinear(Grammars.of("S → L a b", "L → a L | ε"), list + "b");
    assertLinear(Grammars.of("S → a S N | a", "N → b | ε"), list);
    assertLinear(Grammars.of("S → A S | A", "A → a"), "A ".repeat(DEPTH));
  }

  private static void assertLinear(Grammar grammar, String text) {
    Budget budget = Budget.standard().search(60L * DEPTH);
    List<Symbol> input = Grammars.symbols(grammar, text);
    List<ParseTree> trees = Forest.parse(grammar, input, budget).trees(2, budget);
    assertThat(trees).hasSize(1);
    assertThat(trees.get(0).frontier().equals(input)).isTrue();
  }

  @Test
  void aTreeTooLargeToBuildIsCountedButRefused() {
    String[] rules = new String[81];
    Arrays.setAll(rules, i -> "A" + i + " → " + (i < 80 ? ("A" + (i + 1) + " ").repeat(2) : "ε"));
    Forest forest = parse(Grammars.of(rules), "");
    assertThat(forest.count(Budget.standard())).isEqualTo(TreeCount.of(1));
    assertThatThrownBy(() -> forest.trees(1, Budget.standard()))
        .isInstanceOf(LimitExceededException.class);
  }
}
