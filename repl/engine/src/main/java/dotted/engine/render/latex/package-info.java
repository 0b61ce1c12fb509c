/**
 * Views as LaTeX for pdflatex. The body of a document defines no macros, so any part of it can be
 * pasted into another that loads the same packages.
 */
@NullMarked
package dotted.engine.render.latex;

import org.jspecify.annotations.NullMarked;
