package dotted.core.notation;

import dotted.core.grammar.Place;
import dotted.core.grammar.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a run of rule and {@code %} lines into clauses. */
final class RuleParser {
  private static final String SHAPE =
      "A rule is a name, an arrow and its alternatives: A -> a B | ε";

  private static final Pattern MARGIN_NUMBER = Pattern.compile("\\(\\d+(\\.\\d+)?\\)[ \t]*(\n|$)");

  private final Cursor in;
  private final BracketParser brackets;
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Word> body = new ArrayList<>();
  private @Nullable Word head;
  private @Nullable Word precedence;
  private @Nullable String action;

  /** Where the alternative that is being read began; null between rules. */
  private @Nullable Place open;

  private boolean extended;
  private boolean colon;
  private int indent;

  private RuleParser(String text, Place start, @Nullable Word lastHead, long nesting) {
    in = new Cursor(text, start);
    brackets = new BracketParser(in, nesting);
    head = lastHead;
  }

  /**
   * Parses some text.
   *
   * @param lastHead the head that a line beginning with a bar goes on with
   * @param extended whether {@code %ebnf} is in force
   * @param nesting how deep its brackets may go
   */
  static List<Clause> parse(
      String text, Place start, @Nullable Word lastHead, boolean extended, long nesting) {
    RuleParser parser = new RuleParser(text, start, lastHead, nesting);
    parser.extended = extended;
    for (; !parser.in.atEnd(); parser.in.at++) {
      parser.line();
    }
    parser.close();
    return parser.clauses;
  }

  private void line() {
    int start = in.at;
    in.skipBlanks();
    int depth = in.at - start;
    grammarName();
    boolean pending = open != null && body.isEmpty() && action == null;
    if (in.atLineEnd() || (in.peek() == '#' && !(pending && depth > indent))) {
      in.at = in.lineEnd();
    } else if (in.peek() == '%' && !atAttachment()) {
      close();
      directive();
    } else if (brackets.isInside()) {
      beginRule(true);
      alternatives();
    } else {
      if (!beginRule(pending && !colon && depth > indent)) {
        goOn(pending || (open != null && (colon || depth > indent)));
      } else {
        indent = depth;
      }
      alternatives();
    }
  }

  /** Some courses head a grammar with G[S]:, which names its start. */
  private void grammarName() {
    int bracket = in.at + 1;
    while (Character.isDigit(in.charAt(bracket)) || in.charAt(bracket) == '\'') {
      bracket++;
    }
    if (in.peek() != 'G' || in.charAt(bracket) != '[') {
      return;
    }
    int start = in.at;
    in.at = bracket + 1;
    Word name = headName();
    boolean closed = in.take("]");
    in.skipSpaces();
    if (name == null || !closed || !in.take(":")) {
      in.at = start;
      return;
    }
    close();
    clauses.add(new Clause.StartDeclaration(name));
    in.skipBlanks();
  }

  private void directive() {
    clauses.addAll(DirectiveParser.parse(in));
    if (clauses.get(clauses.size() - 1) instanceof Clause.Notation notation) {
      extended = notation.extended();
    }
  }

  private boolean atAttachment() {
    return in.sees("%empty")
        || in.sees(Actions.DIRECTIVE)
        || (in.sees("%prec") && !in.sees("%precedence"));
  }

  /**
   * Reads a head and its arrow, if they stand here.
   *
   * @param inBody whether a colon is more likely a terminal of the rule above
   */
  private boolean beginRule(boolean inBody) {
    int start = in.at;
    for (int from : new int[] {afterLabel(), start}) {
      in.at = from;
      Word name = headName();
      String arrow = name == null ? null : arrowAfterHead();
      if (arrow != null && !(inBody && (arrow.equals(":") || arrow.equals(":=")))) {
        close();
        head = name;
        colon = arrow.equals(":");
        in.skipBlanks();
        open = in.place(from);
        return true;
      }
    }
    in.at = start;
    return false;
  }

  /**
   * The position after a rule's number or bullet: {@code (1)}, {@code 2.}, {@code ③}, {@code •}.
   */
  private int afterLabel() {
    int at = in.at + ("([".indexOf(in.peek()) >= 0 ? 1 : 0);
    int digits = at;
    while (Character.isDigit(in.charAt(at))) {
      at++;
    }
    if (in.peek() >= '①' && in.peek() <= '⒛') {
      at++;
    } else if (at > digits && ".)]: \t".indexOf(in.charAt(at)) >= 0) {
      at++;
    } else {
      at = "•◦▪-*".indexOf(in.peek()) >= 0 && in.charAt(in.at + 1) == ' ' ? in.at + 1 : in.at;
    }
    while (in.charAt(at) == ' ' || in.charAt(at) == '\t') {
      at++;
    }
    return at;
  }

  private @Nullable Word headName() {
    int start = in.at;
    // Bison's names for mid-rule actions, such as $@1, come back in a grammar that was written out.
    String sign = in.sees("$@") ? "$@" : "@";
    int word = in.sees(sign) ? start + sign.length() : start;
    int end = Math.max(Lexicon.angledEnd(in.text, start), Lexicon.compoundEnd(in.text, word, "-."));
    in.at = end;
    return end == word ? null : new Word(in.text.substring(start, end), false, in.place(start));
  }

  /** Yacc's layout puts the colon on the line after the head. */
  private @Nullable String arrowAfterHead() {
    in.skipBlanks();
    while (in.atLineEnd() && !in.atEnd() && (open == null || !body.isEmpty())) {
      in.at++;
      in.skipBlanks();
    }
    return arrow();
  }

  private @Nullable String arrow() {
    for (String arrow : Lexicon.ARROWS) {
      if (in.take(arrow)) {
        return arrow;
      }
    }
    return null;
  }

  /** A line with no head: another alternative, or more of the one above. */
  private void goOn(boolean mayContinue) {
    int start = in.at;
    in.at = afterLabel();
    if (head != null && ((in.sees("|") && !in.sees("||")) || in.sees("→") || in.sees("->"))) {
      Place place = in.place();
      in.at += in.sees("->") ? 2 : 1;
      close();
      open = place;
      return;
    }
    in.at = start;
    if (!mayContinue) {
      throw noRule();
    }
  }

  private SyntaxException noRule() {
    String line = in.text.substring(in.at, in.lineEnd()).strip();
    if (line.startsWith("|")) {
      return in.error("this alternative has no rule above it", SHAPE);
    }
    int start = in.at;
    if (arrow() != null) {
      return new SyntaxException(in.place(start), "this rule has no name before its arrow", SHAPE);
    }
    if (line.contains("→") || line.contains("->") || line.contains("::=")) {
      return in.error(
          "a rule has just one name before its arrow",
          "Write a name of several words as two_words or <two words>, and without quotes.");
    }
    if (headName() != null) {
      in.skipSpaces();
    }
    return in.error("this line has no arrow", SHAPE);
  }

  private void alternatives() {
    for (in.skipBlanks(); !in.atLineEnd(); in.skipBlanks()) {
      if (in.sees("|") && !in.sees("||") && !brackets.isInside()) {
        close();
        in.at++;
        in.skipBlanks();
        open = in.place();
      } else if (!body.isEmpty() && atMarginNumber()) {
        in.at = in.lineEnd();
      } else if (!(colon && in.peek() == ';' && !brackets.isInside() && endRule())) {
        element();
      }
    }
  }

  /** A book sets a rule's number in the margin, well apart from it: (1), or (4.1). */
  private boolean atMarginNumber() {
    boolean apart =
        in.peek() == '(' && (in.text.startsWith("  ", in.at - 2) || in.charAt(in.at - 1) == '\t');
    return apart && MARGIN_NUMBER.matcher(in.text).region(in.at, in.text.length()).lookingAt();
  }

  /** A semicolon closes a colon rule where the line ends or another rule begins. */
  private boolean endRule() {
    int start = in.at++;
    in.skipBlanks();
    if (in.atLineEnd()) {
      close();
      return true;
    }
    boolean another = beginRule(false);
    in.at = another ? in.at : start;
    return another;
  }

  private void element() {
    Place place = in.place();
    String code = Actions.read(in);
    if (brackets.isInside() && (code != null || in.sees("%prec"))) {
      throw new SyntaxException(
          place,
          "an action or %prec cannot stand inside brackets",
          "Give this part a rule of its own.");
    }
    if (code == null && in.sees("%prec") && !Lexicon.isWordPart(in.charAt(in.at + 5))) {
      in.take("%prec");
      in.skipBlanks();
      if (in.atLineEnd() || (in.peek() == '|' && !in.sees("||"))) {
        throw in.error(
            "%prec needs the name of a precedence level", "For example: E -> - E %prec UMINUS");
      }
      precedence = word();
    } else if (action != null) {
      throw new SyntaxException(
          place,
          "an action must be the end of its alternative",
          "Move it to the end, or give it an empty rule of its own.");
    } else if (code != null) {
      action = code;
    } else {
      Word sign = extended ? brackets.read(body) : null;
      body.add(sign == null ? word() : sign);
    }
  }

  private Word word() {
    Place place = in.place();
    if (Quotes.opens(in.peek())) {
      return new Word(Quotes.read(in), true, place);
    }
    int start = in.at;
    do {
      int name = Math.max(Lexicon.wordEnd(in.text, in.at), Lexicon.angledEnd(in.text, in.at));
      in.at = name > in.at ? name : Lexicon.operatorEnd(in.text, in.at);
    } while (!endsWord());
    return new Word(in.text.substring(start, in.at), false, place);
  }

  private boolean endsWord() {
    char c = in.peek();
    // Spelt with a space after it, a backslash cannot be taken for LaTeX when the rule is read
    // again.
    return Character.isWhitespace(c)
        || in.charAt(in.at - 1) == '\\'
        || Quotes.opens(c)
        || in.atComment()
        || (extended && c != '|' && BracketParser.isSign(c))
        || (c == '|' && !in.sees("||"))
        || (c == ';' && colon)
        || (c == '{' && Actions.end(in) >= 0);
  }

  private void close() {
    brackets.finish();
    if (open != null && head != null) {
      clauses.add(
          new Clause.Alternative(head, List.copyOf(body), precedence, action, open, extended));
    }
    open = null;
    body.clear();
    precedence = null;
    action = null;
  }
}
