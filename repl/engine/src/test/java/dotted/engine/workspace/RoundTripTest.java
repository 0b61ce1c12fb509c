package dotted.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dotted.core.grammar.Grammar;
import dotted.core.notation.Draft;
import dotted.core.testing.RandomGrammars;
import dotted.engine.Session;
import dotted.engine.render.Format;
import dotted.engine.render.text.TextOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Dotted prints can be pasted back. */
class RoundTripTest {
  private static final List<String> ODD =
      List.of(
          "|", "||", "'", "\"", "\\", "'$'", "'ε'", "λ", "aSb", "ab", "//", "/*", "*/", "{", "}",
          "(", ")", "a b", "%prec", "%", "<b>", "<S>", "<", "−", "\\mid", ";", "#", "→", "->", "=>",
          ":", "::=", "=", "epsilon", "/", "$1", ",", "‘", "e", "0", "...", "9", "(1)", "end-if",
          "a.b", "*", ".", "•", "`", "x'");

  private static List<Object> content(Session session) {
    JsonObject grammar = session.json(":show");
    return List.of(
        grammar.get("start"),
        grammar.get("productions"),
        session.json(":summary lalr").get("conflicts"));
  }

  private static void assertPastesBack(Session session, String printed) {
    for (String after : List.of("", "\n:note")) {
      Session pasted = new Session();
      assertThat(pasted.all(printed + after).toString())
          .as("%s", printed)
          .doesNotContain("\"error\"");
      assertThat(content(pasted)).as("%s", printed).isEqualTo(content(session));
    }
  }

  @Property(tries = 300, seed = "12")
  void aListingIsReadAsItsGrammarWhateverTheNames(@ForAll long seed) {
    Grammar grammar = RandomGrammars.withTerminals(ODD, seed);
    Session session = Session.after(Draft.write(grammar.definition()));
    String listing = session.text(":show");
    assertPastesBack(session, listing);
    assertPastesBack(session, session.text(":show", new TextOptions(70, false, false)));
    String rulesAlone =
        listing
            .lines()
            .filter(line -> line.matches(" *\\(\\d+\\) .*"))
            .collect(Collectors.joining("\n"));
    assertThat(Session.after(rulesAlone).rules()).as(rulesAlone).isEqualTo(session.rules());
  }

  @Test
  void everyExampleIsReadBackInAsciiToo() {
    Session session = new Session();
    for (String name : session.json(":example").getAsJsonObject("examples").keySet()) {
      assertPastesBack(session, session.text(":example " + name));
      assertPastesBack(session, session.text(":show", new TextOptions(60, true, false)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L -> L '|' k | L '//' k | k",
        "K -> n M\nM -> + n M | e",
        "K -> K '|' n | n\n:transform left-recursion",
        "K -> p { warn (\"x\"); } | q { }\n%notation actions {}",
        "%ebnf\nK -> n { '{' n }",
        "%%\ns: s '|' { f(); } a.b | '\\n' | 's' ;\na.b: \"->\" ;"
      })
  void soIsTheWholeAnswerToAStatement(String statements) {
    Session session = new Session();
    assertPastesBack(session, session.text(statements));
    List<String> markdown = new ArrayList<>();
    new Session()
        .engine.run(
            statements,
            false,
            answer -> markdown.add(Format.MARKDOWN.render(answer, TextOptions.PLAIN)));
    assertPastesBack(session, markdown.get(markdown.size() - 1));
  }

  @Test
  void patternsAndActionsComeBack() {
    String listing = new Session().text("%token n /[0-9]+/\nE -> E + n { $$ = $1 + $3 } | n");
    assertThat(Session.after(listing).field(":eval 20+22", "value")).isEqualTo("42");
  }

  @Test
  void anItemAndARuleAreReadBackByTheCommandsThatTakeThem() {
    Session session = Session.after("L -> L '|' k | L '//' k | k");
    assertThat(session.text(":state I1")).contains("L → L • '//' k");
    assertThat(session.field(":closure L → L • '//' k", "items.0.rhs"))
        .isEqualTo("[\"L\",\"//\",\"k\"]");
    assertThat(session.text(":drop L → L '|' k")).contains("Dropped L → L '|' k");
  }
}
