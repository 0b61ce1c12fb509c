package dotted.engine.commands.derivations;

import dotted.core.derive.Derivation;
import dotted.core.derive.Phrase;
import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Topic;
import dotted.engine.command.Usage;
import dotted.engine.view.Spelling;
import java.util.List;

/** {@code :handle}. */
final class HandleCommand implements Command {
  @Override
  public Usage usage() {
    return TreeChoice.declare(
        new Usage(
                "handle",
                Topic.PARSING,
                "FORM",
                "the phrases and the handle of a sentential form, and its pruning")
            .explain(
                "A phrase is the frontier of a subtree, a simple phrase that of a subtree of one level, and the handle is the leftmost simple phrase. Pruning reduces one handle after another until the start is left. The form need not be right-sentential.")
            .flag("all", "every phrase and every form, however many")
            .example("expressions", ":handle T+(E+T)*id"));
  }

  @Override
  public Result run(Arguments arguments, Context context) {
    Reading reading = Reading.of(arguments, context);
    Spelling spelling = context.spelling();
    if (!reading.forest().isAccepted()) {
      return Result.of(
          () -> HandleResult.json(reading, List.of()), () -> reading.rejection(spelling));
    }
    Derivation derivation =
        TreeChoice.derivation(reading, Derivation::rightmost, arguments, context);
    TreeChoice.remarkUnlessStrict(reading, derivation, "right", context);
    return new HandleResult(reading, derivation, Phrase.all(derivation.tree()), spelling)
        .wholeIf(arguments.flag("all"));
  }
}
