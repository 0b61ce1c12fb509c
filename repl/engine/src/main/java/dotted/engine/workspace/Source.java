package dotted.engine.workspace;

import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Production;
import dotted.core.grammar.Rule;
import dotted.core.notation.Draft;
import dotted.core.notation.Splitting;
import dotted.core.yacc.UselessRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a grammar is made from: what was typed, perhaps over a yacc file. It keeps the grammar. */
public final class Source {
  private final Draft draft;
  private final @Nullable YaccSource yacc;
  private @Nullable Grammar grammar;
  private @Nullable UselessRules useless;

  private Source(Draft draft, @Nullable YaccSource yacc) {
    this.draft = draft;
    this.yacc = yacc;
  }

  public static Source empty(Splitting splitting) {
    return new Source(Draft.empty(splitting), null);
  }

  /** The same typed rules over a yacc file. */
  public Source over(YaccSource file) {
    return new Source(draft.over(file.definition()), file);
  }

  public Source with(Draft other) {
    return new Source(other, yacc);
  }

  public Draft draft() {
    return draft;
  }

  /** The yacc file under the typed rules. A transformation leaves none. */
  public Optional<YaccSource> yacc() {
    return Optional.ofNullable(draft.hasBase() ? yacc : null);
  }

  /** The grammar, once there is a rule. A yacc grammar loses its useless rules, as in Bison. */
  public Optional<Grammar> grammar() {
    Definition definition = draft.reading().definition();
    if (grammar == null && definition != null) {
      useless = draft.hasBase() ? UselessRules.remove(definition) : null;
      grammar = useless == null ? Grammar.of(definition) : useless.grammar();
    }
    return Optional.ofNullable(grammar);
  }

  /** Lets go of the grammar and its analyses, which are made again if they are asked for. */
  void forget() {
    grammar = null;
    useless = null;
  }

  /** What a yacc grammar lost. */
  public Optional<UselessRules> useless() {
    return grammar().map(made -> useless);
  }

  /** The source without some productions of its grammar. */
  public Source without(List<Production> productions) {
    Set<List<String>> dropped = new HashSet<>();
    // Equal rules of a yacc file are told apart by their places.
    Set<List<Object>> placed = new HashSet<>();
    for (Production production : productions) {
      dropped.add(production.rule().symbols());
      placed.add(symbolsAndPlace(production.rule()));
    }
    Source left = with(draft.withoutRules(rule -> dropped.contains(rule.symbols())));
    if (yacc == null || !draft.hasBase()) {
      return left;
    }
    List<Rule> rules = yacc.file().definition().rules();
    return left.over(
        yacc.without(
            IntStream.range(0, rules.size())
                .filter(i -> placed.contains(symbolsAndPlace(rules.get(i))))
                .boxed()
                .toList()));
  }

  private static List<Object> symbolsAndPlace(Rule rule) {
    return Arrays.asList(rule.symbols(), rule.place());
  }

  /** Whether two sources say the same, wherever it was typed. */
  boolean saysSameAs(Source other) {
    Definition a = draft.reading().definition();
    Definition b = other.draft.reading().definition();
    if (a == null || b == null) {
      return a == null && b == null && draft.text().equals(other.draft.text());
    }
    return a.rules().size() == b.rules().size()
        && draft.hasBase() == other.draft.hasBase()
        && content(a).equals(content(b));
  }

  private static List<Object> content(Definition definition) {
    List<Object> content =
        new ArrayList<>(List.of(definition.start(), definition.tokens(), definition.brackets()));
    definition
        .levels()
        .forEach(level -> content.add(List.of(level.associativity(), level.tokens())));
    definition
        .rules()
        .forEach(
            rule -> content.add(Arrays.asList(rule.symbols(), rule.precedence(), rule.action())));
    return content;
  }
}
