/** The one place where users' files are read and written. */
@NullMarked
package dotted.engine.files;

import org.jspecify.annotations.NullMarked;
