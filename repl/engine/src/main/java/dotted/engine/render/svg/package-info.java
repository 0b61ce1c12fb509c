/** Pictures as SVG, inside HTML or as files. */
@NullMarked
package dotted.engine.render.svg;

import org.jspecify.annotations.NullMarked;
