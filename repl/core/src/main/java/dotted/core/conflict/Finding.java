package dotted.core.conflict;

/** A conflict and the verdict on it. */
public record Finding(Cell cell, Verdict verdict) {}
