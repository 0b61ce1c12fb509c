package dotted.bench;

/** The expression grammar of Aho, Lam, Sethi and Ullman. */
final class Textbook {
  static final String RULES = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

  private Textbook() {}
}
