/**
 * Help while typing: completion, inspection, highlighting, and whether some text is whole. All of
 * it comes from the commands' declarations and the workspace, and none of it changes the workspace.
 */
@NullMarked
package dotted.engine.assist;

import org.jspecify.annotations.NullMarked;
