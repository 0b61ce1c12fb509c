/** Cuts lines into statements: a command, a run of rules and declarations, or a yacc grammar. */
@NullMarked
package dotted.engine.statement;

import org.jspecify.annotations.NullMarked;
