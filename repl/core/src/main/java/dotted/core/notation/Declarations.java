package dotted.core.notation;

import dotted.core.grammar.Definition;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Level;
import dotted.core.grammar.SyntaxException;
import dotted.core.grammar.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tokens, precedence levels and start symbol that clauses declare, over those of a base. */
final class Declarations {
  final Map<String, Token> tokens = new LinkedHashMap<>();
  final List<Level> levels = new ArrayList<>();

  /** The terminals that stand on some level. */
  final Set<String> ranked = new HashSet<>();

  /** The words that name another terminal when they are in quotes. */
  final Set<String> bare = new HashSet<>();

  @Nullable Word start;

  private final Set<String> heads;
  private final Map<String, String> aliases = new HashMap<>();

  Declarations(Set<String> heads, @Nullable Definition base) {
    this.heads = heads;
    if (base != null) {
      base.tokens().forEach(this::put);
      levels.addAll(base.levels());
      levels.forEach(level -> ranked.addAll(level.tokens()));
    }
  }

  private void put(Token token) {
    tokens.put(token.name(), token);
    if (token.alias() != null) {
      aliases.put(token.alias(), token.name());
    }
  }

  /** The name of the terminal that a quotation stands for. */
  String quoted(String text) {
    String kept = "'" + text + "'";
    boolean clashes =
        heads.contains(text)
            || bare.contains(text)
            || text.equals(Grammar.END_MARKER)
            || text.equals(Grammar.EPSILON);
    if (tokens.containsKey(kept) || (clashes && !aliases.containsKey(text))) {
      return kept;
    }
    return tokens.containsKey(text) ? text : aliases.getOrDefault(text, text);
  }

  /** The name of a word that must be one terminal. */
  String terminal(Word word) {
    if (!word.quoted() && heads.contains(word.text())) {
      throw new SyntaxException(
          word.place(),
          word.text() + " has a rule, so it cannot be declared as a terminal",
          "Rename one of the two, or write the terminal as '" + word.text() + "'.");
    }
    return word.quoted() ? quoted(word.text()) : word.text();
  }

  Set<String> names() {
    Set<String> names = new HashSet<>(tokens.keySet());
    levels.forEach(level -> names.addAll(level.tokens()));
    return names;
  }

  void declare(Clause.TokenDeclaration clause) {
    // Yacc tells the character '{' from a token with the alias "{": declaring it keeps them two.
    String text = clause.name().text();
    boolean besideAlias =
        aliases.containsKey(text)
            && clause.pattern() == null
            && !heads.contains(text)
            && !List.of(Grammar.END_MARKER, Grammar.EPSILON).contains(text);
    String name = besideAlias ? text : terminal(clause.name());
    Token earlier = tokens.getOrDefault(name, new Token(name));
    put(
        new Token(
            earlier.name(),
            clause.alias() == null ? earlier.alias() : clause.alias(),
            clause.pattern() == null ? earlier.pattern() : clause.pattern()));
  }

  /** Adds a level, unless it is there; returns the names that it took from earlier levels. */
  List<String> declare(Clause.LevelDeclaration clause) {
    List<String> names = clause.names().stream().map(this::terminal).distinct().toList();
    if (names.stream().noneMatch(ranked::contains)) {
      ranked.addAll(names);
      levels.add(new Level(clause.associativity(), names, clause.place()));
      return List.of();
    }
    ranked.addAll(names);
    if (levels.stream()
        .anyMatch(
            level ->
                level.associativity() == clause.associativity() && level.tokens().equals(names))) {
      return List.of();
    }
    List<String> moved = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      List<String> left = new ArrayList<>();
      level.tokens().forEach(name -> (names.contains(name) ? moved : left).add(name));
      levels.set(i, new Level(level.associativity(), left, level.place()));
    }
    levels.removeIf(level -> level.tokens().isEmpty());
    levels.add(new Level(clause.associativity(), names, clause.place()));
    return moved;
  }
}
