package dotted.core.budget;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the steps of a job, holds its limits, and lets the caller watch and cancel it. */
public final class Budget {
  /** The caller's side of a job. Both methods are called often, on the working thread. */
  public interface Monitor {
    boolean isCancelled();

    /** So many of some unit, such as {@code "states"}, are done. */
    void progress(String unit, long done);
  }

  private static final int POLL_INTERVAL = 1024;

  private final Map<Limit, Long> limits;
  private final @Nullable Monitor monitor;
  private final long allowed;
  private long spent;
  private long nextPoll;

  private Budget(Map<Limit, Long> limits, @Nullable Monitor monitor, long allowed) {
    this.limits = limits;
    this.monitor = monitor;
    this.allowed = allowed;
  }

  /** The standard limits, with nobody watching. */
  public static Budget standard() {
    return new Budget(Map.of(), null, Long.MAX_VALUE);
  }

  /** The standard limits but for those given. */
  public static Budget of(Map<Limit, Long> limits, @Nullable Monitor monitor) {
    return new Budget(Map.copyOf(limits), monitor, Long.MAX_VALUE);
  }

  /** A fresh count for one search, which passes {@link Limit#SEARCH} after so many steps. */
  public Budget search(long steps) {
    return new Budget(limits, monitor, steps);
  }

  /** A fresh count for one search, with all the steps that {@link Limit#SEARCH} allows. */
  public Budget search() {
    return search(limit(Limit.SEARCH));
  }

  public void step() {
    spend(1);
  }

  /** Counts work; throws if it was cancelled, or if this is a search and it has run out. */
  public void spend(long steps) {
    spent += steps;
    if (spent > allowed) {
      throw new LimitExceededException(Limit.SEARCH, allowed);
    }
    if (spent >= nextPoll) {
      nextPoll = spent + POLL_INTERVAL;
      if (monitor != null && monitor.isCancelled()) {
        throw new CancelledException();
      }
    }
  }

  public long spent() {
    return spent;
  }

  public long limit(Limit limit) {
    Long value = limits.get(limit);
    return value == null ? limit.standard() : value;
  }

  /** Throws if a size is past its limit. */
  public void check(Limit limit, long size) {
    if (size > limit(limit)) {
      throw new LimitExceededException(limit, limit(limit));
    }
  }

  public void progress(String unit, long done) {
    if (monitor != null) {
      monitor.progress(unit, done);
    }
  }
}
