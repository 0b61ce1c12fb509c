package dotted.core.parse;

import java.util.List;

/**
 * How a parse ended.
 *
 * @param errors each error once; more than one only with recovery
 * @param reachedEnd whether the last move was to accept, perhaps after recovery
 * @param defaults the number of steps that took the default in a conflict
 */
public record ParseOutcome(List<ParseError> errors, boolean reachedEnd, long steps, long defaults) {
  public boolean isAccepted() {
    return errors.isEmpty();
  }
}
