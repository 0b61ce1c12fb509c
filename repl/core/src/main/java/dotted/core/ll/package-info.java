/** The predictive parsing table. */
@NullMarked
package dotted.core.ll;

import org.jspecify.annotations.NullMarked;
