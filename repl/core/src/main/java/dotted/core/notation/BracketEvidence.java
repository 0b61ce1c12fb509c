package dotted.core.notation;

import dotted.core.convention.Part;
import dotted.core.notation.Finding.Strength;
import dotted.core.notation.Inventory.Body;
import dotted.core.notation.Inventory.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evidence that brackets and postfix signs are actions or marks of EBNF, and not terminals. */
final class BracketEvidence {
  /** Deeper brackets add nothing to the evidence, and would make the search quadratic. */
  private static final int DEEPEST = 4;

  private static final Use BAR = new Use("|", false, false);

  /** A pair of brackets, at some positions among the symbols and bars of a rule. */
  private record Pair(List<Use> row, int open, int close) {
    String kind() {
      return row.get(open).name();
    }

    List<Use> inside() {
      return row.subList(open + 1, close);
    }

    Use at(int position) {
      return position >= 0 && position < row.size() ? row.get(position) : BAR;
    }
  }

  private final Inventory rules;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Body> plain = new ArrayList<>();

  /** Whether the author puts terminals in quotes, so that a sign without them is no terminal. */
  private final boolean quoting;

  BracketEvidence(Inventory rules) {
    this.rules = rules;
    int quoted = 0;
    int bare = 0;
    for (List<Body> rule : rules.rules) {
      List<Use> row = new ArrayList<>();
      for (Body body : rule.get(0).typed().extended() ? List.<Body>of() : rule) {
        plain.add(body);
        row.addAll(body.uses());
        row.add(BAR);
      }
      for (Use use : row) {
        quoted += use.quoted() && !Speller.needsQuotes(use.name()) ? 1 : 0;
        bare += !use.quoted() && use.isSign() && !use.isAmong(Part.MARKS + "|;.,") ? 1 : 0;
      }
      pair(row);
    }
    quoting = quoted > 2 * bare;
  }

  private void pair(List<Use> row) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < row.size(); i++) {
      Use use = row.get(i);
      if (use.isAmong("([{")) {
        open.push(i);
      } else if (use.isAmong(")]}")
          && !open.isEmpty()
          && "([{".indexOf(row.get(open.peek()).name()) == ")]}".indexOf(use.name())) {
        Pair pair = new Pair(row, open.pop(), i);
        if (open.size() < DEEPEST) {
          pairs.add(pair);
        }
      }
    }
  }

  /** Braces that hold code, or square brackets that hold the weight of every alternative. */
  @Nullable Finding actions() {
    int code = 0;
    int braces = 0;
    int weights = 0;
    for (Pair pair : pairs) {
      if (pair.kind().equals("{")) {
        braces++;
        code += isCode(pair) ? 1 : 0;
      } else if (pair.kind().equals("[") && pair.at(pair.close() + 1).is("|")) {
        weights +=
            String.join("", pair.inside().stream().map(Use::name).toList())
                    .matches("[01]?\\.\\d+|1")
                ? 1
                : 0;
      }
    }
    if (weights > 1 && 2 * weights >= plain.size()) {
      return new Finding(
          Part.ACTIONS,
          "[]",
          Strength.LIKELY,
          "the numbers in square brackets are read as terminals");
    }
    return code > 0 && 2 * code >= braces
        ? new Finding(
            Part.ACTIONS,
            "{}",
            Strength.POSSIBLE,
            "the braces and what they hold are read as terminals")
        : null;
  }

  private boolean isCode(Pair pair) {
    List<Use> inside = pair.inside();
    if (inside.isEmpty()) {
      return quoting
          || (pair.at(pair.close() + 1).is("|")
              && rules.bodies.stream().anyMatch(body -> body.typed().action() != null));
    }
    for (int i = 1; i + 1 < inside.size(); i++) {
      Use next = inside.get(i + 1);
      if (inside.get(i).is(".")
          && inside.get(i).touching()
          && next.touching()
          && !next.isSign()
          && !rules.isHead(next)
          && !inside.get(i - 1).isSign()
          && inside.size() > 3) {
        return true; // An attribute, as in E.val.
      }
    }
    boolean call =
        inside.size() > 2
            && !inside.get(0).isSign()
            && !inside.get(0).quoted()
            && inside.get(1).is("(");
    boolean statement =
        quoting
            && (inside.get(inside.size() - 1).is(";")
                || inside.stream().anyMatch(use -> use.is("=")));
    boolean ends = pair.at(pair.close() + 1).is("|") || pair.at(pair.close() + 1).is(";");
    return (statement
            || (call
                && (quoting
                    || inside.get(1).touching()
                    || (ends && inside.stream().anyMatch(Use::quoted)))))
        && inside.stream().noneMatch(rules::isHead);
  }

  @Nullable Finding ebnf() {
    StringBuilder marks = new StringBuilder();
    for (Pair pair : pairs) {
      String both = pair.kind() + pair.row().get(pair.close()).name();
      if (marks.indexOf(both) < 0 && isMark(pair)) {
        marks.append(both);
      }
    }
    boolean postfix = false;
    for (Body body : plain) {
      for (int i = 1; i < body.uses().size(); i++) {
        postfix |= isPostfix(body, i);
      }
    }
    if (marks.isEmpty() && !postfix) {
      return null;
    }
    // Wirth's braces come with his square brackets, and a postfix sign with the other two.
    boolean wirth = marks.indexOf("{") >= 0 || marks.indexOf("[") >= 0;
    boolean bothKinds = wirth && !postfix;
    String value =
        (bothKinds || marks.indexOf("{") >= 0 ? "{}" : "")
            + (bothKinds || marks.indexOf("[") >= 0 ? "[]" : "")
            + "()"
            + (postfix ? "*+?" : "");
    return new Finding(
        Part.EBNF,
        quoting ? "all" : value,
        quoting ? Strength.LIKELY : Strength.POSSIBLE,
        (marks.isEmpty() ? "the signs * + ? are" : "brackets are") + " read as terminals");
  }

  private boolean isMark(Pair pair) {
    List<Use> inside = pair.inside();
    if (inside.isEmpty() || inside.get(0).is("|") || inside.get(inside.size() - 1).is("|")) {
      return false;
    } else if (inside.stream().anyMatch(use -> use.is("|"))) {
      return true;
    }
    boolean parentheses = pair.kind().equals("(");
    Use after = pair.at(pair.close() + 1);
    if (quoting) {
      return !(pair.kind().equals("{") && isCode(pair))
          && (!parentheses
              || after.isAmong("*+?")
              || rules.used.contains("(") && isAlsoQuoted("("));
    } else if (inside.size() < 2 || (parentheses && !after.isAmong("*+?"))) {
      return !parentheses && isOptionalPart(pair);
    }
    // What is repeated ends as the part before it does: T { + T }.
    Use last = inside.get(inside.size() - 1);
    boolean repeats =
        !last.isSign()
            && last.name().equals(pair.at(pair.open() - 1).name())
            && inside.size() < 4
            && !inside.get(0).name().equals(last.name());
    return repeats || inside.get(0).isAmong(",;") || (!parentheses && inside.get(0).is("else"));
  }

  /** Brackets around one nonterminal that open their alternative, with another one after them. */
  private boolean isOptionalPart(Pair pair) {
    Use next = pair.at(pair.close() + 1);
    return pair.inside().size() == 1
        && rules.isHead(pair.inside().get(0))
        && !Lexicon.isLetterName(pair.inside().get(0).name())
        && pair.at(pair.open() - 1).is("|")
        && rules.isHead(next)
        && rules.bodies.size() < 2 * rules.byHead.size()
        && !rules.hasEmptyString();
  }

  private boolean isAlsoQuoted(String sign) {
    return plain.stream()
        .flatMap(body -> body.uses().stream())
        .anyMatch(use -> use.quoted() && use.name().equals(sign));
  }

  /** A sign that touches the name before it and nothing after it, unlike an operator. */
  private boolean isPostfix(Body body, int at) {
    List<Use> uses = body.uses();
    Use operand = uses.get(at - 1);
    if (!uses.get(at).isAmong("*+?") || rules.declared.contains(uses.get(at).name())) {
      return false;
    }
    boolean last = at + 1 == uses.size() || uses.get(at + 1).isAmong(")]};.");
    if (quoting) {
      return uses.get(at).touching() || last || operand.isAmong(")");
    }
    // R → R* is the star of regular expressions, and S → SS+ is postfix notation.
    return uses.get(at).touching()
        && (last || !uses.get(at + 1).touching())
        && (operand.isAmong(")]}") || (!operand.isSign() && !operand.touching()))
        && !operand.is(body.head())
        && !(at == 1
            && rules.of(operand.name()).stream()
                .anyMatch(
                    other ->
                        other.uses().size() == 3
                            && other.uses().get(0).is("(")
                            && other.last().is(")")
                            && rules.isHead(other.uses().get(1))));
  }
}
