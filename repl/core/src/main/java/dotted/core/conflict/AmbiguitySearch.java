package dotted.core.conflict;

import dotted.core.budget.Budget;
import dotted.core.budget.LimitExceededException;
import dotted.core.grammar.Symbol;
import dotted.core.language.Shortest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for two trees that part at a conflict and belong to a sentence, for each pair in turn. */
final class AmbiguitySearch {
  /** How long the search for one pair of actions runs before the next has its turn. */
  private static final long TURN = 5_000;

  /** A sentence that is longer than this would be no help to a reader. */
  private static final long LONGEST_SENTENCE = 10_000;

  private final Searches searches;
  private final Site site;
  private final Iterator<Dispute.Pair> waiting;
  private final Deque<UnifyingSearch.Run> runs = new ArrayDeque<>();
  private boolean lostOne;
  private long steps;

  AmbiguitySearch(Searches searches, Dispute dispute) {
    this.searches = searches;
    site = dispute.site();
    waiting = dispute.pairs().iterator();
  }

  long steps() {
    return steps;
  }

  /** Whether every form has been tried. */
  boolean isExhausted() {
    return !waiting.hasNext() && runs.isEmpty() && !lostOne;
  }

  /** Goes on until the search has taken about so many steps in all. */
  Optional<Verdict.Ambiguous> run(long allowed, Budget budget) {
    while (steps < allowed && (waiting.hasNext() || !runs.isEmpty())) {
      UnifyingSearch.Run run = waiting.hasNext() ? start(waiting.next()) : runs.remove();
      Budget turn = budget.search(Long.MAX_VALUE);
      Optional<UnifyingSearch.Found> found = run.next(TURN, turn);
      steps += turn.spent() + 1;
      if (!run.isExhausted()) {
        runs.add(run);
      }
      Optional<Verdict.Ambiguous> verdict = found.flatMap(trees -> inSentence(trees, budget));
      if (verdict.isPresent()) {
        return verdict;
      }
    }
    return Optional.empty();
  }

  private UnifyingSearch.Run start(Dispute.Pair pair) {
    return searches.unifying.start(site, pair.first(), pair.second());
  }

  /** Puts two trees in a context that reaches the conflict and has the lookahead after it. */
  private Optional<Verdict.Ambiguous> inSentence(UnifyingSearch.Found found, Budget budget) {
    Example example = found.examples().get(0);
    Budget share = Searches.share(budget);
    try {
      return searches
          .sentences
          .around(example.tree().symbol(), found.bottom(), found.unread(), share)
          .map(context -> verdict(found.examples(), context, share));
    } catch (LimitExceededException gaveUp) {
      lostOne = true;
      return Optional.empty();
    } finally {
      steps += share.spent();
    }
  }

  private Verdict.Ambiguous verdict(
      List<Example> examples, Derivations.Found context, Budget budget) {
    List<Symbol> around = context.tree().frontier();
    List<Symbol> before = around.subList(0, context.point());
    List<Symbol> after = around.subList(context.point() + 1, around.size());
    List<Symbol> form =
        Stream.of(before, examples.get(0).form(), after).flatMap(List::stream).toList();
    Shortest shortest = Shortest.of(searches.states.grammar);
    if (shortest.length(form) > LONGEST_SENTENCE) {
      return new Verdict.Ambiguous(examples, before, after, null, 0);
    }
    long point = shortest.length(form.subList(0, context.point() + examples.get(0).point()));
    return new Verdict.Ambiguous(
        examples, before, after, shortest.sentence(form, budget).orElseThrow(), (int) point);
  }
}
