package dotted.engine.fuzz;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices, and the slips of a typist. */
final class Dice {
  private static final List<String> SLIPS =
      List.of(
          " ",
          "\n",
          "\n\n",
          "\n  ",
          "\t",
          "'",
          "\"",
          "\\",
          "|",
          ";",
          ":",
          ",",
          ".",
          "•",
          "→",
          "->",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "/*",
          "*/",
          "//",
          "/",
          "%",
          "%%",
          "%{",
          "%}",
          "%prec ",
          "%empty",
          "%token ",
          "%start ",
          "%left ",
          "%ebnf\n",
          "%action ",
          "%type <",
          "%define ",
          "%expect ",
          "$",
          "$$",
          "$1",
          "$9",
          "@",
          "#",
          "ε",
          "λ",
          "=",
          "-",
          "--",
          "..",
          "*",
          "+",
          "?",
          "0",
          "-1",
          "2147483647",
          "99999999999999999999",
          "I",
          "I₂",
          "′",
          "\u00A0",
          "\u0301",
          "\u200B",
          "𝐸",
          "😀",
          "句",
          "\uFFFD",
          "```",
          "\\to ",
          "\\text{",
          "_{",
          "&",
          "error");

  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String pick(String... choices) {
    return pick(List.of(choices));
  }

  /** From none to so many parts. */
  String some(int most, String between, Supplier<String> part) {
    return Stream.generate(part).limit(below(most + 1)).collect(Collectors.joining(between));
  }

  /** Some text with a few characters put in, left out or repeated, or with its end cut off. */
  String garble(String text) {
    String garbled = text;
    for (int slips = 1 + below(3); slips > 0; slips--) {
      int length = garbled.codePointCount(0, garbled.length());
      int point = below(length + 1);
      int from = garbled.offsetByCodePoints(0, point);
      int to = garbled.offsetByCodePoints(from, Math.min(length - point, 1 + below(4)));
      garbled =
          garbled.substring(0, from)
              + switch (below(8)) {
                case 0 -> "";
                case 1, 2 -> garbled.substring(to);
                case 3 -> garbled.substring(from, to) + garbled.substring(from);
                case 4 -> pick(SLIPS) + garbled.substring(to);
                default -> pick(SLIPS) + garbled.substring(from);
              };
    }
    return garbled;
  }
}
