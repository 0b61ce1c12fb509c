package dotted.core.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Cuts words into symbols, given the names that the whole grammar defines and declares. */
final class WordCutter {
  private final Set<String> heads;
  private final Set<String> known = new HashSet<>();
  private final int longest;
  private final boolean angledHeads;
  private final boolean letterHeads;
  private final Map<String, List<String>> split = new LinkedHashMap<>();
  private boolean letters;

  WordCutter(Set<String> heads, Set<String> declared) {
    this.heads = heads;
    known.addAll(heads);
    known.addAll(declared);
    longest = known.stream().mapToInt(String::length).max().orElse(0);
    letterHeads = heads.stream().allMatch(Lexicon::isLetterName);
    angledHeads = heads.stream().anyMatch(head -> head.startsWith("<"));
  }

  /** Settles whether words split into letters, from all the alternatives that were typed. */
  void decide(Splitting splitting, List<List<Word>> bodies) {
    letters =
        splitting == Splitting.ON
            || (splitting == Splitting.AUTO
                && letterHeads
                && bodies.stream().anyMatch(this::glues));
  }

  /** The words that were split into letters, with their parts. */
  Map<String, List<String>> split() {
    return split;
  }

  boolean isEmptyString(List<Word> body) {
    return body.size() == 1
        && !body.get(0).quoted()
        && Lexicon.meansEmpty(body.get(0).text())
        && !known.contains(body.get(0).text());
  }

  /** The symbols of an unquoted word. */
  List<String> cut(String text) {
    List<String> symbols = new ArrayList<>();
    for (String piece : pieces(text)) {
      List<String> parts = letters && isLoose(piece) ? letters(piece) : List.of(piece);
      if (parts.size() > 1) {
        split.put(piece, parts);
      }
      symbols.addAll(parts);
    }
    return symbols;
  }

  /** Parts words from brackets and operators. */
  private List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int end = Math.max(knownEnd(text, at), plainEnd(text, at));
      if (text.charAt(at) != ' ') {
        pieces.add(text.substring(at, end));
      }
      at = end;
    }
    return pieces;
  }

  private int knownEnd(String text, int at) {
    for (int end = Math.min(text.length(), at + longest); end > at; end--) {
      boolean midWord = end < text.length() && Lexicon.wordEnd(text, end - 1) > end;
      if (!midWord && known.contains(text.substring(at, end))) {
        return end;
      }
    }
    return at;
  }

  private int plainEnd(String text, int at) {
    int angled = Lexicon.angledEnd(text, at);
    if (angled > at) {
      // Beside S → a, the word <S> is S between brackets.
      String inner = text.substring(at + 1, text.lastIndexOf('>', angled));
      boolean brackets =
          !angledHeads
              && Arrays.stream(inner.split("[ .-]"))
                  .anyMatch(part -> heads.contains(part) || (part.length() < 4 && holdsHead(part)));
      return brackets ? at + 1 : angled;
    }
    int word = Lexicon.wordEnd(text, at);
    if (word == at) {
      return text.startsWith("%empty", at) ? at + "%empty".length() : Lexicon.operatorEnd(text, at);
    }
    // end-if is a name; id-id and exp-term are differences.
    int compound = Lexicon.compoundEnd(text, at, "-");
    List<String> parts = List.of(text.substring(at, compound).split("-"));
    boolean name = !letterHeads && parts.stream().noneMatch(this::isOperand);
    return name ? compound : word;
  }

  private boolean isOperand(String part) {
    return part.length() < 2 || known.contains(part) || part.equals("id") || part.equals("num");
  }

  private boolean glues(List<Word> body) {
    for (Word word : isEmptyString(body) ? List.<Word>of() : body) {
      for (String piece : word.quoted() ? List.<String>of() : pieces(word.text())) {
        if (isLoose(piece) && isGlued(letters(piece), body.size() == 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A keyword may hold a nonterminal's letter by chance: the E of WHERE, the s of stop. So capitals
   * with no rule yet count as glued only if they are those that exercises use, as in ABC.
   */
  private boolean isGlued(List<String> parts, boolean alone) {
    List<String> found = parts.stream().filter(heads::contains).toList();
    if (parts.size() < 2 || found.isEmpty()) {
      return false;
    }
    String word = String.join("", parts);
    int others = parts.size() - found.size();
    if (others == 0 || word.contains("'")) {
      return true;
    }
    if (word.chars().allMatch(c -> Character.isUpperCase(c) || c == '_')) {
      return word.chars().allMatch(c -> "ABCDSXYZ".indexOf(c) >= 0);
    }
    boolean spelledOut = word.chars().allMatch(c -> Character.isLowerCase(c) || c == '_');
    return !spelledOut || (alone && parts.size() <= 4);
  }

  private boolean holdsHead(String word) {
    return word.codePoints()
        .anyMatch(c -> Character.isUpperCase(c) && heads.contains(Character.toString(c)));
  }

  /** Whether a piece is a word that nothing holds together. */
  private boolean isLoose(String piece) {
    if (known.contains(piece)
        || Lexicon.wordEnd(piece, 0) < piece.length()
        || Lexicon.isCustomary(piece)) {
      return false;
    }
    boolean keyword =
        piece.equals(piece.toUpperCase(Locale.ROOT))
            && Lexicon.isCustomary(piece.toLowerCase(Locale.ROOT));
    return !keyword
        || (piece.length() == 2
            && heads.contains(piece.substring(1))
            && heads.contains(piece.substring(0, 1)));
  }

  private List<String> letters(String word) {
    List<String> parts = new ArrayList<>();
    int at = 0;
    while (at < word.length()) {
      int end = Math.max(word.offsetByCodePoints(at, 1), customaryEnd(word, at));
      for (int to = Math.min(word.length(), at + longest); to > end; to--) {
        end = known.contains(word.substring(at, to)) ? to : end;
      }
      while (end < word.length()
          && (word.charAt(end) == '\''
              || Lexicon.isSubscript(word.charAt(end))
              || Typography.isMark(word.charAt(end)))) {
        end++;
      }
      parts.add(word.substring(at, end));
      at = end;
    }
    return parts;
  }

  /** A customary name counts where it is a whole run of small letters, as in ifEthenS. */
  private static int customaryEnd(String word, int at) {
    int end = at;
    while (end < word.length() && Character.isLowerCase(word.charAt(end))) {
      end++;
    }
    boolean whole = at == 0 || !Character.isLowerCase(word.charAt(at - 1));
    return whole && Lexicon.isCustomary(word.substring(at, end)) ? end : at;
  }
}
