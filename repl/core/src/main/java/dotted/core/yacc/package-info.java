/**
 * Yacc and Bison files: reading one into a definition, dropping its useless rules as Bison does,
 * and writing any grammar as one.
 */
@NullMarked
package dotted.core.yacc;

import org.jspecify.annotations.NullMarked;
