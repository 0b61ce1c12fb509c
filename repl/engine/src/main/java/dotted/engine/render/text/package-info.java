/** Views as text for a terminal. Nothing is said by colour alone. */
@NullMarked
package dotted.engine.render.text;

import org.jspecify.annotations.NullMarked;
