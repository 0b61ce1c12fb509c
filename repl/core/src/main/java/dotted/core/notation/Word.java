package dotted.core.notation;

import dotted.core.grammar.Place;

/**
 * A run of text between spaces, not yet cut into symbols; or a quotation, which is one terminal.
 */
record Word(String text, boolean quoted, Place place) {
  /** The word as it is typed. */
  String spelling() {
    return quoted ? Quotes.quote(text, text.contains("'") ? '"' : '\'') : text;
  }
}
