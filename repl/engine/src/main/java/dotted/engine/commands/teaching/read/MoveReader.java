package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Production;
import dotted.core.grammar.Symbol;
import dotted.core.marking.TraceRow;
import dotted.engine.command.Argument;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the move in a row of a trace. */
record MoveReader(Submission submission, boolean topDown) {
  private static final Pattern REMARK = Pattern.compile("(?is)\\s*\\((conflict|default)\\b.*");
  private static final Pattern ACCEPT =
      Pattern.compile("(?i)(acc(ept(ed|s)?)?|success|done)\\b.*|✓");
  private static final Pattern ERROR =
      Pattern.compile("(?i)((syntax )?err(or)?|reject(ed)?|fail|stop)\\b.*");
  private static final Pattern SHIFT = Pattern.compile("(?i)(shift|sh|s)(?![a-z])[ _:]*");
  private static final Pattern MATCH =
      Pattern.compile("(?i)(match(ed)?|pop|advance|scan|read|m)(?![a-z])[ :]*");
  private static final Pattern PREDICT =
      Pattern.compile(
          "(?i)(predict|output|expand|apply|produce|generate|derive|use|[pr](?![a-z]))?[ :]*((by|using|with) )?((rule|production) )?");
  private static final Pattern TARGET =
      Pattern.compile(
          "(?i)(.*?)[ ,;]*?(?:\\b(?:and |then )?(?:go ?to|to) ?|(?<![^ ,;]))(?:state )?(?:I_?|g)?([\\d₀-₉]{1,9})");

  /**
   * The move, or nothing if the text is none.
   *
   * @param numbered whether the trace has states, so that "shift 1" is not about a terminal 1
   */
  Optional<TraceRow.Claim> read(Argument move, boolean numbered) {
    Argument plain = new Argument(REMARK.matcher(move.text()).replaceFirst(""), move.place());
    CellText text = new CellText(plain, submission.context());
    List<Production> spelt = text.spelt();
    if (!spelt.isEmpty()) {
      return rule(spelt, text);
    } else if (text.take(ACCEPT).isPresent()) {
      return Optional.of(TraceRow.Claim.of(TraceRow.Verb.ACCEPT));
    } else if (text.take(ERROR).isPresent()) {
      return Optional.of(TraceRow.Claim.of(TraceRow.Verb.ERROR));
    } else if (text.take(SHIFT).isPresent()) {
      return reading(TraceRow.Verb.SHIFT, text.rest(), numbered);
    } else if (text.take(MATCH).isPresent()) {
      return reading(TraceRow.Verb.MATCH, text.rest(), false);
    }
    boolean hasVerb = text.take(topDown ? PREDICT : LrTableReader.REDUCE).isPresent();
    if (hasVerb && text.rest().isEmpty() && !plain.text().isBlank()) {
      return Optional.of(TraceRow.Claim.of(topDown ? TraceRow.Verb.PREDICT : TraceRow.Verb.REDUCE));
    }
    return hasVerb ? rule(text.rules(), text) : Optional.empty();
  }

  private Optional<TraceRow.Claim> rule(List<Production> rules, CellText text) {
    Matcher target = TARGET.matcher(text.rest());
    boolean pushes = target.matches() && target.group(1).isEmpty();
    if (rules.size() != 1 || !(pushes || text.rest().isEmpty())) {
      return Optional.empty();
    }
    if (!topDown && rules.get(0).number() == 0) {
      return Optional.of(TraceRow.Claim.of(TraceRow.Verb.ACCEPT));
    }
    return Optional.of(
        new TraceRow.Claim(
            topDown ? TraceRow.Verb.PREDICT : TraceRow.Verb.REDUCE,
            rules.get(0),
            pushes ? LrTableReader.state(target.group(2)) : null,
            null));
  }

  /** What follows the verb of a shift or a match: a symbol, a state, both or neither. */
  private Optional<TraceRow.Claim> reading(TraceRow.Verb verb, String rest, boolean numbered) {
    SymbolNames names = submission.names();
    Matcher target = TARGET.matcher(rest);
    boolean pushes = !topDown && target.matches() && (numbered || names.find(rest).isEmpty());
    String name = pushes ? target.group(1) : rest;
    Optional<Symbol> symbol =
        names.find(name).or(() -> names.find(name.replaceAll("^\\(|\\)$", "")));
    if (symbol.equals(Optional.of(submission.context().grammar().endMarker()))) {
      return Optional.of(TraceRow.Claim.of(TraceRow.Verb.ACCEPT));
    }
    return symbol.isEmpty() && !name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TraceRow.Claim(
                verb,
                null,
                pushes ? LrTableReader.state(target.group(2)) : null,
                symbol.orElse(null)));
  }
}
