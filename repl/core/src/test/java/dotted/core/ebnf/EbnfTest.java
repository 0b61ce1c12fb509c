package dotted.core.ebnf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dotted.core.budget.Budget;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Place;
import dotted.core.grammar.Rule;
import dotted.core.grammar.SyntaxException;
import dotted.core.notation.Draft;
import dotted.core.notation.Splitting;
import dotted.core.testing.Grammars;
import dotted.core.testing.NaiveLanguage;
import dotted.core.testing.RandomGrammars;
import dotted.core.transform.Rewrite;
import dotted.core.transform.Transformation;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EbnfTest {
  private static void assertLowered(String text, String... expected) {
    assertThat(Grammar.of(Draft.read("%ebnf\n" + text)).rules().toString())
        .isEqualTo(Grammars.of(expected).rules().toString());
  }

  private static Transformation apply(Rewrite kind, Definition definition) {
    return Transformation.apply(kind, Grammar.of(definition), List.of(), Budget.standard());
  }

  private static List<List<String>> symbols(Definition definition) {
    return definition.rules().stream().map(Rule::symbols).toList();
  }

  @Test
  void bracketsBecomeNonterminalsAfterTheTypedRules() {
    assertLowered(
        "exp → [sign] term { (+ | -) term }\nsign → -",
        "exp → sign_opt term exp_rep",
        "sign → -",
        "sign_opt → sign | ε",
        "exp_group → + | -",
        "exp_rep → exp_group term exp_rep | ε");
  }

  @Test
  void postfixSignsTakeTheLastSymbolAndEqualBracketsShareAName() {
    assertLowered(
        "S → aSb* | b+ c? | (c | λ) '*'",
        "S → a S b_rep | b b_rep c_opt | c_opt *",
        "b_rep → b b_rep | ε",
        "c_opt → c | ε");
  }

  @Test
  void aBracketMayRunOverLinesAndItsNameAvoidsOthers() {
    assertLowered(
        "list → ( x\n| y\n) list_group += z",
        "list → list_group2 list_group += z",
        "list_group2 → x | y");
  }

  @Test
  void onlyRulesAfterTheDeclarationAreExtendedAndTheTextSaysWhich() {
    String text = "F → ( E )\n%ebnf\nE → F+\n%bnf\nF → [ x ]";
    Draft draft = Draft.empty(Splitting.AUTO).add(text, new Place("", 1, 1), "");
    assertThat(draft.text()).isEqualTo(text);
    assertThat(Grammars.names(Grammar.of(Draft.read(text)).terminals()))
        .containsExactly("(", ")", "[", "x", "]");
  }

  @Test
  void badBracketsAreErrorsAtTheirPlace() {
    Map.of(
            "S → a { b\nT → c",
            7,
            "S → a ) b",
            7,
            "S → [ a }",
            9,
            "S → f ( )",
            7,
            "S → [ a $ ]",
            9,
            "S → ( a %prec x )",
            9,
            "S → " + "(".repeat(5000),
            205)
        .forEach(
            (text, column) ->
                assertThatThrownBy(() -> Draft.read("%ebnf\n" + text))
                    .isInstanceOfSatisfying(
                        SyntaxException.class,
                        e -> assertThat(e.place()).isEqualTo(new Place("", 2, column))));
  }

  @Test
  void droppingARuleDropsItsBrackets() {
    Draft draft = Draft.empty(Splitting.AUTO).add("%ebnf\nS → {a} | [b]", new Place("", 1, 1), "");
    assertThat(draft.withoutRules(rule -> rule.symbols().equals(List.of("S", "a_rep"))).text())
        .isEqualTo("%ebnf\nS → [ b ]");
  }

  @Property(tries = 200, seed = "1")
  void aRuleMeansWhatTheSameRegularExpressionMeans(@ForAll long seed) {
    String expression = expression(new SplittableRandom(seed), 3);
    Definition definition = Draft.read("%ebnf\nS → " + expression);
    Pattern pattern = Pattern.compile(expression.replace(" ", ""));
    assertThat(NaiveLanguage.upTo(Grammar.of(definition), 4))
        .isEqualTo(
            NaiveLanguage.upTo(Grammars.of("S → a S | b S | ε"), 4).stream()
                .filter(sentence -> pattern.matcher(String.join("", sentence)).matches())
                .collect(Collectors.toSet()));
    assertThat(symbols(Draft.read(Draft.write(definition)))).isEqualTo(symbols(definition));
  }

  private static String expression(SplittableRandom random, int depth) {
    if (depth == 0) {
      return random.nextBoolean() ? "a" : "b";
    }
    String one = expression(random, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 -> one + " " + expression(random, depth - 1);
      case 1 -> "(" + one + " | " + expression(random, depth - 1) + ")";
      default -> "(" + one + ")" + "*+?".charAt(random.nextInt(3));
    };
  }

  @Test
  void recursionAndPrefixesBecomeBrackets() {
    Definition plain =
        Draft.read(
            """
            seq → st ; seq | st
            st → if exp then st end | if exp then st else st end | print exp
            exp → term exp'
            exp' → + term exp' | ε
            term → term * id | id
            """);
    assertThat(Draft.write(apply(Rewrite.EBNF, plain).definition()))
        .isEqualTo(
            """
            %ebnf
            seq → st { ; st }
            st → if exp then st ( end | else st end ) | print exp
            exp → term { '+' term }
            term → id { '*' id }""");
  }

  @Property(tries = 300, seed = "2")
  void toEbnfAndBackKeepsTheLanguageAndReadsBack(@ForAll long seed) {
    Grammar grammar = RandomGrammars.any(seed);
    Definition extended = apply(Rewrite.EBNF, grammar.definition()).definition();
    Definition plain = apply(Rewrite.BNF, extended).definition();
    assertThat(NaiveLanguage.upTo(Grammar.of(plain), 4)).isEqualTo(NaiveLanguage.upTo(grammar, 4));
    assertThat(Draft.write(plain)).doesNotContain("%ebnf");
    for (Definition definition : List.of(extended, plain)) {
      Definition again = Draft.read(Draft.write(definition));
      assertThat(symbols(again)).isEqualTo(symbols(definition));
      assertThat(again.brackets()).isEqualTo(definition.brackets());
    }
  }
}
