package dotted.core.notation;

import java.util.List;

/** A rule that tells words of glued one-letter symbols from names. */
interface Letters {
  /**
   * Whether a word shows that its grammar glues symbols together.
   *
   * @param alone whether it is a whole alternative
   */
  boolean glues(String word, boolean alone);

  /** The symbols of a word, in a grammar that glues them. */
  List<String> cut(String word);
}
