/**
 * Relations over dense integers, and the packed collections that the analyses share. Public only
 * for the other packages of Dotted: not a part of the library's stable interface.
 */
@NullMarked
package dotted.core.graph;

import org.jspecify.annotations.NullMarked;
