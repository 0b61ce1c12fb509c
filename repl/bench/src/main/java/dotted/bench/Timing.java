package dotted.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Time on the wall clock.
 *
 * @param finished false if the work was stopped then
 */
record Timing(double seconds, boolean finished) {
  static Timing since(long nanoTime) {
    return new Timing((System.nanoTime() - nanoTime) / 1e9, true);
  }

  static Timing median(List<Timing> timings) {
    return timings.stream()
        .sorted(Comparator.comparingDouble(Timing::seconds))
        .toList()
        .get(timings.size() / 2);
  }

  @Override
  public String toString() {
    String time =
        seconds < 1
            ? String.format(Locale.ROOT, "%.0f ms", seconds * 1000)
            : String.format(Locale.ROOT, "%.2f s", seconds);
    return finished ? time : "> " + time;
  }
}
