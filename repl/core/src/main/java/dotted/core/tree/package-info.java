/** Parse trees, as every parser makes them. */
@NullMarked
package dotted.core.tree;

import org.jspecify.annotations.NullMarked;
