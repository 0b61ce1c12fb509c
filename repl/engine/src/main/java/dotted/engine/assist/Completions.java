package dotted.engine.assist;

import java.util.List;

/**
 * Words that could replace a part of some text.
 *
 * @param start the index of the part's first char; it ends at the cursor
 */
public record Completions(int start, List<String> words) {}
