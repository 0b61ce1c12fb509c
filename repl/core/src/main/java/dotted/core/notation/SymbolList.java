package dotted.core.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line beside the rules, seen as a list of their symbols: {@code N = {S, A}}, or just {@code a
 * b}.
 *
 * @param label what stands before the list; perhaps nothing
 */
record SymbolList(Line line, String label, Kind kind, List<String> items) {
  /** What the items are. */
  enum Kind {
    START,
    NONTERMINALS,
    TERMINALS,
    /** Counts, a label with no items, or signs that are no symbols. */
    NOTHING,
    OTHER
  }

  private static final Pattern LABELLED =
      Pattern.compile(
          "(%\\p{L}+|[\\p{L}∑][\\p{L}\\p{N}_() '-]{0,40}?(?= *(?::|=|->|→))) *(?:::=|:=|->|→|:|=)?(.*)");

  /** These stems are the same in most European languages. */
  private static final Pattern TELLING =
      Pattern.compile(
          "(?iu).*(t[eé]rmin|start|token|vari[aá]|axiom|ini[ctz]|alphabet|终结|开始|терминал).*");

  static List<String> split(String text) {
    List<String> items = new ArrayList<>(List.of(text.split("[\\s,{}]+", -1)));
    items.removeIf(String::isEmpty);
    return items;
  }

  static SymbolList of(Line line, Inventory rules) {
    Matcher labelled = LABELLED.matcher(line.text());
    String first = line.words().get(0);
    boolean hasLabel =
        labelled.matches() && (!rules.isTerminal(first) || rules.looksLikeHead(first));
    String label = hasLabel ? labelled.group(1) : "";
    String rest = hasLabel ? labelled.group(2) : line.text();
    if (!hasLabel
        && TELLING.matcher(first).matches()
        && !rules.used.contains(first)
        && !rules.isHead(first)
        && !line.text().matches("\\S+ +[-=>]+ .*")) {
      label = first;
      rest = rest.substring(first.length());
    }
    List<String> items = items(rest, rules);
    return new SymbolList(line, label, kind(items, label, rest, rules), items);
  }

  private static List<String> items(String text, Inventory rules) {
    List<String> items = new ArrayList<>();
    for (String word : text.replaceAll("<([\\w-]+) ([\\w -]+)>", "<$1\0$2>").split("\\s+", -1)) {
      String name = word.replace('\0', ' ');
      for (String item :
          isSymbol(name, rules) ? List.of(name) : List.of(name.split("[,;:{}\\[\\]、]", -1))) {
        String bare = item.matches("(['\"]).+\\1") ? item.substring(1, item.length() - 1) : item;
        if (!isSymbol(bare, rules) && rules.isHead("<" + bare + ">")) {
          items.add("<" + bare + ">");
        } else if (!isSymbol(bare, rules)
            && isGlued(bare, rules)
            && !(text.strip().contains(" ") && rules.isWord(bare))) {
          items.addAll(List.of(bare.split("", 0)));
        } else if (isSymbol(bare, rules) || bare.codePoints().anyMatch(Lexicon::isWordPart)) {
          items.add(bare);
        }
      }
    }
    return items;
  }

  private static boolean isSymbol(String name, Inventory rules) {
    return rules.isHead(name) || rules.used.contains(name);
  }

  private static boolean isGlued(String word, Inventory rules) {
    return word.length() > 1
        && word.chars().distinct().count() == word.length()
        && word.chars().allMatch(c -> isSymbol(String.valueOf((char) c), rules));
  }

  private static Kind kind(List<String> items, String label, String rest, Inventory rules) {
    List<String> names =
        items.stream().filter(item -> !item.matches("\\d+") || isSymbol(item, rules)).toList();
    long heads = names.stream().filter(rules::isHead).count();
    // Commas and braces may be punctuation of the list as well as terminals.
    long terminals =
        names.stream().filter(name -> rules.isTerminal(name) || rules.isWord(name)).count();
    long words =
        names.stream().filter(name -> rules.isTerminal(name) && !",;{}".contains(name)).count();
    long unknown = names.size() - heads - terminals;
    if (heads + words + unknown == 0 && (terminals == 0 || !label.isEmpty())) {
      return Kind.NOTHING;
    } else if (heads == 1 && words + unknown == 0) {
      return Kind.START;
    } else if (rest.contains(" | ") && heads > 0) {
      return Kind.OTHER;
    }
    boolean beginsAsRule = label.isEmpty() && rules.looksLikeHead(names.get(0));
    if (heads > 1
        && heads >= 3 * (words + unknown)
        && (!label.isEmpty() || rules.isHead(names.get(0)))) {
      return Kind.NONTERMINALS;
    }
    return terminals >= Math.max(unknown, 5 * heads)
            && (!beginsAsRule || names.stream().allMatch(rules::looksLikeHead) && names.size() > 2)
        ? Kind.TERMINALS
        : Kind.OTHER;
  }

  /** Whether the label or the braces show that this is no rule with a mistyped arrow. */
  boolean isPlainlyAList() {
    return TELLING.matcher(label).matches() || label.startsWith("%") || line.text().endsWith("}");
  }

  /** Whether the label calls the items terminals. */
  boolean namesTerminals() {
    return label.matches("(?i)%?(terminal\\w*|tokens)");
  }
}
