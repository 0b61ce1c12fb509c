/**
 * The formats of output. Each renderer has a package of its own, knows the parts of a view and no
 * command, and does all the escaping of its format.
 */
@NullMarked
package dotted.engine.render;

import org.jspecify.annotations.NullMarked;
