package dotted.engine.commands.teaching.read;

import dotted.core.grammar.Place;
import dotted.core.grammar.Symbol;
import dotted.engine.command.Argument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads sentential forms, parted by arrows or by lines, without marks and notes of the rules used.
 */
public final class DerivationReader {
  /** The forms, and where each stands. */
  public record Steps(List<List<Symbol>> forms, List<Place> places) {}

  /** The first of these that the answer uses is its arrow, so a later one may be a terminal. */
  private static final List<String> ARROWS = List.of("[⇒⟹⇨]", "=+>", "[→⟶]", "-+>");

  private static final String NUMBER = "(?:\\d+[.):]|\\(\\d+\\))";
  private static final String SUFFIX = "(?:_?\\{?(?:[lr]m|[LR]M|ₗₘ|ᵣₘ)}?(?= ))?";
  private static final Pattern TITLE =
      Pattern.compile("(?i)\\W*(leftmost |rightmost )?derivation\\b.*");
  private static final Pattern NOTE =
      Pattern.compile(
          "(\\s+[(\\[]?(by|using|rule) |\\s+[(\\[](?=\\S+ ?(→|->))|(\\t|\\s{2,})(?=\\S+ ?(→|->))).*|\\s{2,}\\(\\d+\\)$");

  private static final Pattern HANDLE = Pattern.compile("⟦(.*)⟧");

  /**
   * In ASCII Dotted doubles brackets, which is no mark in a form that was typed without its rule.
   */
  private static final Pattern PRINTED_HANDLE = Pattern.compile("(?:⟦|\\[\\[)(.*)(?:⟧|]])");

  private DerivationReader() {}

  public static Steps read(Submission submission) {
    List<Argument> lines = submission.plainLines();
    String all = lines.stream().map(Argument::text).collect(Collectors.joining("\n"));
    String arrow =
        ARROWS.stream()
            .filter(each -> Pattern.compile(each).matcher(all).find())
            .findFirst()
            .orElse(ARROWS.get(0));
    boolean csv =
        Pattern.compile("(?m)^'?" + arrow + "[,;]\\S").matcher(all).find()
            && all.matches("(?s)(.*\n)?[,;].*");
    Steps steps = new Steps(new ArrayList<>(), new ArrayList<>());
    boolean inTitle = false;
    for (Argument typed : lines) {
      Argument line =
          csv
              ? Submission.unquoted(
                  typed, all.matches("(?s)(.*\n)?;.*") ? Dialect.SEMICOLONS : Dialect.COMMAS)
              : typed;
      // A title may run over several lines, up to the first form.
      inTitle =
          TITLE.matcher(line.text()).matches()
              || (inTitle && submission.names().form(line.text().split(arrow, -1)[0]).isEmpty());
      if (!inTitle) {
        for (String part : line.text().split(arrow + SUFFIX, -1)) {
          add(new Argument(part.strip(), line.place()), steps, submission);
        }
      }
    }
    if (steps.forms.isEmpty() && submission.unreadable().isEmpty()) {
      throw submission.failure(
          "the answer has no sentential forms", "Write them as in S => a S b => a b.");
    }
    return steps;
  }

  private static void add(Argument part, Steps steps, Submission submission) {
    if (part.text().isEmpty()) {
      return;
    }
    String bare = NOTE.matcher(part.text()).replaceFirst("");
    String unmarked =
        (bare.equals(part.text()) ? HANDLE : PRINTED_HANDLE)
            .matcher(bare)
            .replaceFirst(
                handle -> submission.names().isEmptyString(handle.group(1)) ? " " : " $1 ");
    Optional<List<Symbol>> form =
        Stream.of(part.text(), unmarked, unmarked.replaceFirst("^" + NUMBER + "\\s", ""))
            .flatMap(text -> Stream.of(text, text.replaceFirst("(?<=\\S) ?\\.$", "")))
            .flatMap(text -> submission.names().form(text).stream())
            .findFirst();
    if (form.isPresent()) {
      steps.forms.add(form.get());
      steps.places.add(part.place());
    } else if (!part.text().matches(NUMBER)) {
      submission.reject(part, "a string of the grammar's symbols", ":show lists the symbols.");
    }
  }
}
