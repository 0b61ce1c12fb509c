package dotted.core.notation;

import dotted.core.convention.Part;
import dotted.core.grammar.Grammar;
import dotted.core.notation.Finding.Strength;
import dotted.core.notation.Inventory.Body;
import dotted.core.notation.Inventory.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terminal that may stand for the empty string: one that is always a whole alternative.
 */
final class EmptySigns {
  /** Signs that seldom are operators, and letters that look like ε. */
  private static final String USUAL = "#@$€£eEєЄƐΕξℇэ∅øØφΦϕ空";

  /** Signs and words that are as often operators and constants. */
  private static final String OPERATORS = "^~!&_?%∧";

  private static final List<String> CONSTANTS =
      List.of("null", "nil", "none", "nul", "nothing", "blank");

  /** The empty string's names in several languages, and their common misspellings. */
  private static final String NAMES =
      "[eé]p(s|i?si?l+[aio]n[eu]?)|lam[bd]+a|empty(_?string)?|vazi[ao]|vac[ií][ao]|vide|leer|пусто|空.?|ε|îµ";

  private EmptySigns() {}

  static @Nullable Finding in(Inventory rules) {
    Map<String, List<Body>> alone = new LinkedHashMap<>();
    Set<String> inCompany = new HashSet<>(rules.declared);
    for (Body body : rules.bodies) {
      List<Word> words = body.typed().body();
      if (words.size() == 1 && isOneSign(words.get(0), body, rules)) {
        alone.computeIfAbsent(words.get(0).spelling(), sign -> new ArrayList<>()).add(body);
      } else {
        body.uses().forEach(use -> inCompany.add(use.name()));
      }
    }
    boolean spelt = rules.hasEmptyString();
    if (alone.containsKey(Grammar.END_MARKER) && !spelt) {
      return Finding.sign(Part.EMPTY, Grammar.END_MARKER, Strength.CERTAIN);
    }
    String best = null;
    int bestRank = 0;
    for (Map.Entry<String, List<Body>> entry : alone.entrySet()) {
      String sign = entry.getKey();
      int rank = inCompany.contains(sign) ? 0 : rank(sign, entry.getValue(), rules, spelt);
      if (rank > bestRank) {
        best = sign;
        bestRank = rank;
      }
    }
    return best == null ? null : Finding.sign(Part.EMPTY, best, Strength.POSSIBLE);
  }

  private static boolean isOneSign(Word word, Body body, Inventory rules) {
    if (body.uses().size() == 1) {
      return !rules.isHead(body.last()) && !word.text().contains(" ");
    }
    // Such as \0, or ε in a file that was once decoded wrongly.
    return word.text().startsWith("\\")
        || (word.text().length() == 2
            && word.text().charAt(0) > 127
            && body.uses().stream().noneMatch(rules::isHead));
  }

  /** How likely a sign is to be the empty string; 0 if it is a terminal beyond doubt. */
  private static int rank(String sign, List<Body> bodies, Inventory rules, boolean spelt) {
    String name = sign.replaceAll("['<>\\\\]", "").toLowerCase(Locale.ROOT);
    if (name.matches(NAMES)) {
      return spelt && !Lexicon.meansEmpty(name) ? 0 : 4;
    } else if (spelt || sign.startsWith("'")) {
      return 0;
    }
    List<String> heads = bodies.stream().map(Body::head).distinct().toList();
    if (USUAL.contains(sign) || sign.startsWith("\\")) {
      return heads.size() > 1 || !isJustAnother(sign, heads.get(0), rules) ? 3 : 0;
    } else if (OPERATORS.contains(sign) || CONSTANTS.contains(name)) {
      return heads.size() > 1 || !isConstant(sign, heads.get(0), rules) ? 2 : 0;
    }
    return isPlacedAsEmpty(sign, heads, rules) ? 1 : 0;
  }

  /** The other alternatives of a head that are one terminal. */
  private static List<Use> siblings(String sign, String head, Inventory rules) {
    return rules.of(head).stream()
        .filter(
            body -> body.uses().size() == 1 && !rules.isHead(body.last()) && !body.last().is(sign))
        .map(Body::last)
        .toList();
  }

  private static boolean isRecursive(String head, Inventory rules) {
    return rules.of(head).stream()
        .flatMap(body -> body.uses().stream())
        .anyMatch(use -> use.is(head));
  }

  /** Whether an operator or a word such as null stands among its like. */
  private static boolean isConstant(String sign, String head, Inventory rules) {
    List<Use> siblings = siblings(sign, head, rules);
    int others = rules.of(head).size() - 1;
    boolean amongOthers =
        !siblings.isEmpty()
            && others > 1
            && (sign.length() > 1 || sign.equals("_") || !isRecursive(head, rules));
    return others == 0
        || amongOthers
        || (sign.length() == 1 && siblings.stream().anyMatch(Use::isSign));
  }

  /** Any terminal may be meant, if it stands where grammars have their empty alternatives. */
  private static boolean isPlacedAsEmpty(String sign, List<String> heads, Inventory rules) {
    long unlike =
        heads.stream()
            .filter(head -> rules.of(head).size() == 1 || siblings(sign, head, rules).size() > 2)
            .count();
    if (unlike > heads.size() / 4) {
      return false;
    } else if (heads.stream()
        .anyMatch(head -> isTail(head, rules) && siblings(sign, head, rules).isEmpty())) {
      return true;
    }
    boolean onlySign =
        sign.codePoints().noneMatch(Lexicon::isWordPart)
            && heads.stream()
                .flatMap(head -> siblings(sign, head, rules).stream())
                .noneMatch(Use::isSign);
    boolean onlyDigit =
        sign.equals("0") && rules.used.stream().noneMatch(other -> other.matches("[1-9]"));
    return onlySign || onlyDigit
        ? heads.size() > 1
        : heads.size() > 2
            && sign.length() > 1
            && (heads.size() > 3 || heads.stream().anyMatch(head -> isRecursive(head, rules)));
  }

  /** Whether a sign is one more in a list of terminals, or the next letter in an exercise. */
  private static boolean isJustAnother(String sign, String head, Inventory rules) {
    List<Use> siblings = siblings(sign, head, rules);
    boolean letter = sign.equalsIgnoreCase("e");
    return siblings.size() > 2
        || (letter && head.equalsIgnoreCase(sign) && rules.of(head).size() == 1)
        || (letter
            && siblings.stream()
                .anyMatch(
                    use -> use.name().equalsIgnoreCase("d") || use.name().equalsIgnoreCase("f")))
        || (sign.equals("E")
            && rules.used.stream()
                .anyMatch(
                    name ->
                        !name.equals(sign) && !rules.isHead(name) && rules.looksLikeHead(name)));
  }

  /**
   * Whether a head is the rest of a list, as in {@code X → + T X}. Its other alternative is nearly
   * always empty.
   */
  private static boolean isTail(String head, Inventory rules) {
    boolean repeats =
        rules.of(head).stream()
            .anyMatch(
                body ->
                    body.uses().size() > 2 && body.uses().get(0).isSign() && body.last().is(head));
    boolean follows = false;
    for (Body body : repeats ? rules.bodies : List.<Body>of()) {
      for (int i = 0; i < body.uses().size(); i++) {
        if (body.uses().get(i).is(head) && (i == 0 || i + 1 < body.uses().size())) {
          return false;
        }
        follows |= body.uses().get(i).is(head) && !body.head().equals(head);
      }
    }
    return follows;
  }
}
