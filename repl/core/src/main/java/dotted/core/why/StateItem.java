package dotted.core.why;

import dotted.core.grammar.Item;

/** An item in a state. */
public record StateItem(int state, Item item) {}
