/** Listings and comparisons for large grammars. */
@NullMarked
package dotted.engine.commands.reports;

import org.jspecify.annotations.NullMarked;
