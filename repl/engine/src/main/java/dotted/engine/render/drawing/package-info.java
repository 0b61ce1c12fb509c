/**
 * The geometry of pictures, apart from any format: a graph, a tree or the hierarchy of classes
 * becomes a {@link dotted.engine.render.drawing.Drawing} of boxes, lines and labels, which SVG and
 * TikZ copy.
 */
@NullMarked
package dotted.engine.render.drawing;

import org.jspecify.annotations.NullMarked;
