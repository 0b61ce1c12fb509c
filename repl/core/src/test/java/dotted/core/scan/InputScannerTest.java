package dotted.core.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.budget.LimitExceededException;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Place;
import dotted.core.grammar.SyntaxException;
import dotted.core.grammar.Token;
import dotted.core.testing.Grammars;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputScannerTest {
  private static final Place START = new Place("", 1, 1);

  private static Grammar with(Grammar grammar, Token... tokens) {
    Definition old = grammar.definition();
    return Grammar.of(new Definition(old.start(), old.rules(), List.of(tokens), List.of(), null));
  }

  private static List<Lexeme> scan(Grammar grammar, String text) {
    return InputScanner.of(grammar).scan(text, START, Budget.standard());
  }

  private static String spell(List<Lexeme> lexemes) {
    return String.join(" ", lexemes.stream().map(lexeme -> lexeme.symbol().name()).toList());
  }

  private static String cut(Grammar grammar, String text) {
    return spell(scan(grammar, text));
  }

  private static String cutText(Grammar grammar, String text) {
    return spell(InputScanner.of(grammar).scanText(text, START, Budget.standard()));
  }

  @Test
  void theLongestSpellingWins() {
    assertThat(cut(Grammars.of("S → i d | id | < | <= | ="), "idi d<=< ="))
        .isEqualTo("id i d <= < =");
  }

  @Test
  void nonterminalsQuotesAndIndicesAreRead() {
    assertThat(cut(Grammars.EXPRESSIONS, "E'+'id₁₂\"*\"F₂")).isEqualTo("E + id * F");
    assertThat(cut(Grammars.EXPRESSIONS, "\"id + id\"")).isEqualTo("id + id");
  }

  @Test
  void aPlainIndexAfterAWordIsDroppedUnlessItIsASymbol() {
    assertThat(cut(Grammars.EXPRESSIONS, "id1*id_22")).isEqualTo("id * id");
    assertThat(cut(Grammars.of("S → id 1"), "id1")).isEqualTo("id 1");
    assertThatThrownBy(() -> scan(Grammars.of("S → a"), "a1")).hasMessageStartingWith("1 in a1");
    assertThatThrownBy(() -> cutText(Grammars.EXPRESSIONS, "id1")).hasMessageStartingWith("1 in");
  }

  @Test
  void aBackslashInQuotesKeepsAQuoteOrABackslashAsInARule() {
    Grammar grammar = Grammars.of("S → \\ | a'b | \\\\");
    assertThat(cut(grammar, "'\\\\' \"\\\\\" 'a\\'b' '\\\\\\\\' '\\'"))
        .isEqualTo("\\ \\ a'b \\\\ \\");
  }

  @Test
  void typographicCharactersReadAsThePlainOnes() {
    Grammar grammar = Grammars.of("E → E' - fin é", "E' → x");
    assertThat(cut(grammar, "E′\u00a0−ﬁn e\u0301")).isEqualTo("E' - fin é");
    assertThat(cut(Grammars.of("S → größe <e> A1"), "gr¨oße ⟨e⟩ A₁")).isEqualTo("größe <e> A1");
  }

  @Test
  void theEmptyStringAndAFinalEndMarkerAreDropped() {
    for (String text : List.of("", " ", "ε", "λ", "epsilon", "$", "ε $", "\"\"")) {
      assertThat(scan(Grammars.EXPRESSIONS, text)).isEmpty();
    }
    assertThat(cut(Grammars.EXPRESSIONS, "id ⊣ ")).isEqualTo("id");
    assertThat(cut(Grammars.of("S → λ # | e p s"), "λ#")).isEqualTo("λ #");
    assertThat(cut(Grammars.of("S → e p s"), "eps")).isEqualTo("e p s");
    assertThatThrownBy(() -> scan(Grammars.EXPRESSIONS, "id $ id")).hasMessageStartingWith("$ is");
  }

  @Test
  void aTokenIsReadByNameOrAlias() {
    Grammar grammar = with(Grammars.of("S → LE < '$'"), new Token("LE", "<=", null));
    assertThat(cut(grammar, "LE <= \"<=\" < '$' $")).isEqualTo("LE LE LE < '$' '$'");
  }

  @Test
  void aKeywordWinsOnlyATieWithAPattern() {
    Grammar grammar =
        with(
            Grammars.of("s → if id num"),
            new Token("id", null, "[a-z]+"),
            new Token("num", null, "[[:digit:]]*"));
    assertThat(cut(grammar, "if iffy 42 num s")).isEqualTo("if id num num s");
    assertThat(cutText(grammar, "if iffy 42 num s")).isEqualTo("if id num id id");
  }

  @Test
  void aBlankTerminalMatchesInRealText() {
    assertThat(cutText(Grammars.of("S → a \\n"), "a \r\na\n")).isEqualTo("a \\n a \\n");
  }

  @Test
  void lexemesKeepTheirTextAndPlace() {
    Grammar grammar = with(Grammars.of("S → 😀 num"), new Token("num", null, "[0-9]+"));
    Lexeme last = scan(grammar, "1\n😀 234").get(2);
    assertThat(last).isEqualTo(new Lexeme(grammar.symbol("num"), "234", new Place("", 2, 3)));
    assertThat(last.end()).isEqualTo(new Place("", 2, 6));
  }

  @Test
  void unknownTextIsNamedWithItsPlace() {
    assertThatThrownBy(() -> scan(Grammars.EXPRESSIONS, "id +\n idle"))
        .hasMessage("le in idle is not a symbol of this grammar")
        .isInstanceOfSatisfying(
            SyntaxException.class, e -> assertThat(e.place()).isEqualTo(new Place("", 2, 4)));
  }

  @Test
  void aFaultyPatternIsStoppedAndNamed() {
    Grammar grammar = Grammars.of("S → t");
    assertThatThrownBy(
            () -> scan(with(grammar, new Token("t", null, "(.*a){20}b")), "a".repeat(60)))
        .hasMessageContaining("pattern of t takes too many steps");
    assertThatThrownBy(
            () -> scan(with(grammar, new Token("t", null, "(a|bc)*")), "a".repeat(200_000)))
        .hasMessageContaining("too long for the pattern of t");
    assertThatThrownBy(() -> scan(with(grammar, new Token("t", null, "[a")), "a"))
        .hasMessageContaining("pattern of t is malformed");
  }

  @Test
  void inputPastTheLimitIsRefused() {
    Budget budget = Budget.of(Map.of(Limit.INPUT, 2L), null);
    assertThatThrownBy(() -> InputScanner.of(Grammars.EXPRESSIONS).scan("id+id", START, budget))
        .isInstanceOf(LimitExceededException.class);
  }
}
