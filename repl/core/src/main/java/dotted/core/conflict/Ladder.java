package dotted.core.conflict;

import dotted.core.budget.Budget;
import dotted.core.budget.LimitExceededException;
import dotted.core.lookahead.KString;
import dotted.core.lookahead.LookaheadProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tries one more symbol of lookahead at a time on a conflict, until no two actions clash. */
final class Ladder {
  private final Searches searches;
  private final Dispute dispute;
  private final List<LookaheadProbe.Clash> clashes = new ArrayList<>();
  private int k;
  private boolean resolved;

  Ladder(Searches searches, Dispute dispute, int firstK) {
    this.searches = searches;
    this.dispute = dispute;
    k = firstK;
  }

  /** The least lookahead that is not known to clash. */
  int k() {
    return k;
  }

  /** Whether so many symbols decide. */
  boolean isResolved() {
    return resolved;
  }

  /** The clashes that were found, one for each length of lookahead. */
  List<LookaheadProbe.Clash> clashes() {
    return clashes;
  }

  /** Goes on up to some length, or until the budget runs out. */
  void climb(long lastK, Budget budget) {
    try {
      while (!resolved && k <= lastK) {
        Optional<LookaheadProbe> probe = searches.probe(k);
        if (probe.isEmpty()) {
          return;
        }
        Optional<LookaheadProbe.Clash> clash = clash(probe.get(), budget);
        resolved = clash.isEmpty();
        if (clash.isPresent()) {
          clashes.add(clash.get());
          k++;
        }
      }
    } catch (LimitExceededException outOfSteps) {
      resolved = false;
    }
  }

  private Optional<LookaheadProbe.Clash> clash(LookaheadProbe probe, Budget budget) {
    KString start = new KString(dispute.site().lookahead());
    List<Dispute.Pair> pairs = new ArrayList<>(dispute.pairs());
    pairs.addAll(dispute.dormant());
    for (Dispute.Pair pair : pairs) {
      for (int state : k < pair.fromK() ? List.<Integer>of() : dispute.site().states()) {
        Optional<LookaheadProbe.Clash> clash =
            probe.clash(state, start, pair.first(), pair.second(), budget);
        if (clash.isPresent()) {
          return clash;
        }
      }
    }
    return Optional.empty();
  }
}
