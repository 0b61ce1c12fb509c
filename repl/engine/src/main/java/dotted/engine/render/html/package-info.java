/**
 * Views as HTML, for notebooks and as pages. Meaning is carried by the elements, so that an answer
 * is still clear where its styles are stripped; nothing is scripted or fetched.
 */
@NullMarked
package dotted.engine.render.html;

import org.jspecify.annotations.NullMarked;
