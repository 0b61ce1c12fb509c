/**
 * What an answer looks like, apart from any format: a list of {@link dotted.engine.view.Block}s
 * that hold {@link dotted.engine.view.Text}. Commands build views; renderers know views and no
 * command.
 */
@NullMarked
package dotted.engine.view;

import org.jspecify.annotations.NullMarked;
