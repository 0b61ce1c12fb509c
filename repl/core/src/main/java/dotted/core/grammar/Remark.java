package dotted.core.grammar;

import org.jspecify.annotations.Nullable;

/** Something that a reader of grammars noticed and went on from. */
public record Remark(String message, @Nullable Place place) {}
