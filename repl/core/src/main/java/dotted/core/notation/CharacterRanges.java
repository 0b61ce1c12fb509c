package dotted.core.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells out ranges of letters or digits, such as {@code 0 | 1 | ... | 9} and {@code a-z}. */
final class CharacterRanges {
  private static final String RANGE = "'?(\\w)'?(?:\\.{2,3}|-)'?(\\w)'?";

  private CharacterRanges() {}

  /**
   * The clauses with an alternative for each member of a range.
   *
   * @param any whether an alternative such as a-z is one too
   */
  static List<Clause> expand(List<Clause> clauses, boolean any) {
    List<Clause> expanded = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      if (!(clauses.get(i) instanceof Clause.Alternative alternative)) {
        expanded.add(clauses.get(i));
        continue;
      }
      String members = between(clauses, i);
      members = members.isEmpty() && any ? spanned(alternative) : members;
      if (members.isEmpty()) {
        expanded.add(alternative);
      }
      for (int at = 0; at < members.length(); at++) {
        char member = members.charAt(at);
        // A capital may be a nonterminal's name as well.
        boolean quoted =
            Character.isUpperCase(member)
                || isQuoted(alternative)
                || (i > 0 && isQuoted(clauses.get(i - 1)));
        Word word = new Word(String.valueOf(member), quoted, alternative.place());
        expanded.add(alternative.withBody(List.of(word)));
      }
    }
    return expanded;
  }

  private static boolean isQuoted(Clause clause) {
    return clause instanceof Clause.Alternative alternative
        && alternative.body().stream().anyMatch(Word::quoted);
  }

  /** What an alternative of dots leaves out between its neighbours; empty for any other clause. */
  static String between(List<? extends Clause> clauses, int at) {
    if (at > 0
        && at + 1 < clauses.size()
        && clauses.get(at) instanceof Clause.Alternative dots
        && dots.arrow() == null
        && isDots(dots.body())
        && clauses.get(at - 1) instanceof Clause.Alternative before
        && clauses.get(at + 1) instanceof Clause.Alternative after
        && after.arrow() == null) {
      String all = members(text(before), text(after));
      return all.length() < 3 ? "" : all.substring(1, all.length() - 1);
    }
    return "";
  }

  private static boolean isDots(List<Word> body) {
    return !body.isEmpty()
        && ".⋯·".indexOf(body.get(0).spelling().charAt(0)) >= 0
        && body.stream().map(Word::spelling).collect(Collectors.joining()).matches("[.·]{2,6}|⋯+");
  }

  private static String text(Clause.Alternative alternative) {
    return alternative.body().size() == 1 ? alternative.body().get(0).text() : "";
  }

  /** The members of an alternative such as {@code 0..9} or {@code [a-zA-Z_]}; else empty. */
  static String spanned(Clause.Alternative alternative) {
    if (alternative.body().size() > 7) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    alternative.body().forEach(word -> text.append(word.spelling()));
    return spanned(text.toString());
  }

  static String spanned(String text) {
    if (!text.contains("-") && !text.contains("..")) {
      return "";
    } else if (!text.matches(RANGE + "|\\[(" + RANGE + "){1,4}_?]")) {
      return "";
    }
    StringBuilder all = new StringBuilder();
    Matcher range = Pattern.compile(RANGE).matcher(text);
    while (range.find()) {
      String members = members(range.group(1), range.group(2));
      if (members.length() < 3) {
        return "";
      }
      all.append(members);
    }
    return all + (text.contains("_") ? "_" : "");
  }

  private static String members(String from, String to) {
    boolean alike =
        from.length() == 1
            && to.length() == 1
            && Character.isLetterOrDigit(from.charAt(0))
            && Character.getType(from.charAt(0)) == Character.getType(to.charAt(0))
            && to.charAt(0) - from.charAt(0) < 40;
    StringBuilder members = new StringBuilder();
    for (char c = alike ? from.charAt(0) : 1; alike && c <= to.charAt(0); c++) {
      members.append(c);
    }
    return members.toString();
  }
}
