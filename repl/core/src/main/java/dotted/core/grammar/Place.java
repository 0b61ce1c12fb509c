package dotted.core.grammar;

/**
 * Where some text stands. Lines and columns count from 1, columns in code points.
 *
 * @param file the name of the file, or empty for text that was typed
 */
public record Place(String file, int line, int column) {
  /** The place so many columns further on. */
  public Place plus(int columns) {
    return new Place(file, line, column + columns);
  }
}
