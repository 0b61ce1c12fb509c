/**
 * What the renderers for HTML, SVG, LaTeX and the rest share: escaping, and the parts of a view.
 */
@NullMarked
package dotted.engine.render.markup;

import org.jspecify.annotations.NullMarked;
