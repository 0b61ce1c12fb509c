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

/** Finds the terminal that may stand for the empty string: one that is always a whole alternative. */
final class EmptySigns {
  /** Signs that seldom are operators, and letters that look like ε. */
  private static final String USUAL = "#@$€£eEєЄƐΕξℇэ∅øØφΦϕ空";

  /** Signs and words that are as often operators and constants. */
  private static final String OPERATORS = "^~!&_?%∧";

  private static final List<String> CONSTANTS = List.of("null", "nil", "none", "nul", "nothing", "blank");

  /** The empty string's names in several languages, and their common misspellings. */
  private static final String NAMES =
      "[eé]p(s|i?si?l+[aio]n[eu]?)|lam[bd]+a|empty(_?string)?|vazi[ao]|vac[ií][ao]|vide|leer|пусто|空.?|ε|îµ";

  private EmptySigns() {}

  static boolean mayBeOne(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return (name.length() == 1 && (USUAL + OPERATORS).contains(name))
        || CONSTANTS.contains(lower)
        || lower.matches(NAMES);
  }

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
    return word.text().startsWith("\\") || (word.text().length() == 2 && word.text().charAt(0) > 127 && body.uses().stream().noneMatch(rules::isHead));
  }

  /** How likely a sign is to be the empty string; 0 if it is a terminal beyond doubt. */
  private static int rank(String sign, List<Body> bodies, Inventory rules, boolean spelt) {
    String name = sign.replace("'", "").replace("<", "").replace(">", "").replace("\\", "").toLowerCase(Locale.ROOT);
    if (name.matches(NAMES)) {
      return spelt && !Lexicon.meansEmpty(name) ? 0 : 4;
    } else if (spelt || sign.startsWith("'")) {
      return 0;
    }
    List<Body> others = new ArrayList<>(rules.of(bodies.get(0).head()));
    others.removeIf(body -> body.typed().body().size() == 1 && body.typed().body().get(0).spelling().equals(sign));
    long heads = bodies.stream().map(Body::head).distinct().count();
    List<Use> siblings = others.stream().filter(body -> body.uses().size() == 1 && !rules.isHead(body.last())).map(Body::last).toList();
    boolean amongSigns = siblings.stream().anyMatch(Use::isSign);
    if (USUAL.contains(sign) || sign.startsWith("\\")) {
      return heads > 1 || !isJustAnother(sign, bodies.get(0), siblings, rules) ? 3 : 0;
    } else if (OPERATORS.contains(sign) && sign.length() == 1) {
      boolean recursive = others.stream().anyMatch(body -> body.uses().stream().anyMatch(use -> use.is(body.head())));
      boolean constant = amongSigns || (!siblings.isEmpty() && others.size() > 1 && (!recursive || sign.equals("_")));
      return heads > 1 || (!constant && !others.isEmpty()) ? 2 : 0;
    } else if (CONSTANTS.contains(name)) {
      return heads > 1 || others.size() == 1 || (siblings.isEmpty() && !others.isEmpty()) ? 2 : 0;
    }
    long tails = bodies.stream().filter(body -> isTail(body.head(), rules)).count();
    return tails > 1 || (heads > 3 && name.length() > 1 && tails > 0) ? 1 : 0;
  }

  /** Whether a sign is one more in a list of terminals, or the next letter in an exercise. */
  private static boolean isJustAnother(String sign, Body body, List<Use> siblings, Inventory rules) {
    boolean letter = sign.equalsIgnoreCase("e");
    return siblings.size() > 2
        || (letter && body.head().equalsIgnoreCase(sign) && rules.of(body.head()).size() == 1)
        || (letter && siblings.stream().anyMatch(use -> use.name().equalsIgnoreCase("d") || use.name().equalsIgnoreCase("f")))
        || (sign.equals("E") && rules.used.stream().anyMatch(name -> !name.equals(sign) && !rules.isHead(name) && rules.looksLikeHead(name)));
  }

  /**
   * Whether a head is the rest of a list, as in {@code X → + T X}. Its other alternative is
   * nearly always empty.
   */
  private static boolean isTail(String head, Inventory rules) {
    for (Body body : rules.of(head)) {
      List<Use> uses = body.uses();
      if (uses.size() > 1 && uses.get(0).isSign() && rules.isHead(body.last())
          && (uses.size() > 2 ? body.last().is(head) : uses.get(0).isAmong(",;"))) {
        return true;
      }
    }
    return false;
  }
}
