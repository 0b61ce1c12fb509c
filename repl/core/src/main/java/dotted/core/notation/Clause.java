package dotted.core.notation;

import dotted.core.grammar.Associativity;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Place;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One alternative or one declaration, as it was typed. */
sealed interface Clause {
  /** A line that is parsed as this clause. */
  String spelling();

  /** One alternative of a rule. */
  record Alternative(
      Word head, List<Word> body, @Nullable Word precedence, @Nullable String action, Place place)
      implements Clause {
    @Override
    public String spelling() {
      return head.text() + " → " + bodySpelling();
    }

    String bodySpelling() {
      return (body.isEmpty() ? Grammar.EPSILON : spell(body))
          + (precedence == null ? "" : " %prec " + precedence.spelling())
          + (action == null ? "" : " " + Actions.spell(action));
    }
  }

  /** One name of a {@code %token} line. */
  record TokenDeclaration(Word name, @Nullable String alias, @Nullable String pattern)
      implements Clause {
    @Override
    public String spelling() {
      return "%token "
          + name.spelling()
          + (alias == null ? "" : " " + Quotes.quote(alias, '"'))
          + (pattern == null ? "" : " /" + pattern + "/");
    }
  }

  /** A {@code %left} line, or one of its kin. */
  record LevelDeclaration(Associativity associativity, List<Word> names, Place place)
      implements Clause {
    @Override
    public String spelling() {
      return associativity.directive() + " " + spell(names);
    }
  }

  /** A {@code %start} line. */
  record StartDeclaration(Word name) implements Clause {
    @Override
    public String spelling() {
      return "%start " + name.text();
    }
  }

  private static String spell(List<Word> words) {
    return words.stream().map(Word::spelling).collect(Collectors.joining(" "));
  }
}
