/** Commands that edit, keep and describe the workspace, and the reply to rules. */
@NullMarked
package dotted.engine.commands.workspace;

import org.jspecify.annotations.NullMarked;
