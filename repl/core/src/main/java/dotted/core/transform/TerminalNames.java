package dotted.core.transform;

import dotted.core.grammar.FreshNames;
import dotted.core.grammar.Rule;
import dotted.core.transform.Change.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives terminals nonterminals of their own, as both normal forms need: {@code T_a → a}. */
final class TerminalNames {
  private static final Map<String, String> SPOKEN =
      Map.ofEntries(
          Map.entry("+", "plus"),
          Map.entry("-", "minus"),
          Map.entry("*", "star"),
          Map.entry("/", "slash"),
          Map.entry("=", "equals"),
          Map.entry(",", "comma"),
          Map.entry(";", "semicolon"),
          Map.entry(":", "colon"),
          Map.entry(".", "dot"),
          Map.entry("(", "lparen"),
          Map.entry(")", "rparen"),
          Map.entry("[", "lbracket"),
          Map.entry("]", "rbracket"),
          Map.entry("{", "lbrace"),
          Map.entry("}", "rbrace"));

  private TerminalNames() {}

  /** Replaces the terminals from some position on, in every body of two symbols or more. */
  static void introduce(Revision revision, int from) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String head : revision.heads()) {
      revision.rewrite(
          head,
          rule -> {
            List<String> body = new ArrayList<>(rule.rhs());
            for (int i = from; body.size() > 1 && i < body.size(); i++) {
              if (!revision.isNonterminal(body.get(i))) {
                body.set(i, names.computeIfAbsent(body.get(i), t -> name(revision.names, t)));
              }
            }
            return List.of(body.equals(rule.rhs()) ? rule : new Rule(head, body));
          });
    }
    names.forEach(
        (terminal, name) ->
            revision.set(revision.place(name, name), List.of(new Rule(name, List.of(terminal)))));
    revision.commit(Reason.NAME_TERMINALS, List.copyOf(names.keySet()));
  }

  private static String name(FreshNames names, String terminal) {
    String name = "T_" + SPOKEN.getOrDefault(terminal, terminal);
    return FreshNames.isWord(name) ? names.affixed("", name, "") : names.indexed("T");
  }
}
