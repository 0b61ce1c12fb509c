/** The main class, and what installs Dotted and its kernel. */
@NullMarked
package dotted.install;

import org.jspecify.annotations.NullMarked;
