package dev.posta.console.runs;

import dev.posta.ledger.RunSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Lays totals out as one bar, for templates, as {@code @bars}. */
@Component("bars")
public final class Bars {
  /** A state's stretch of the bar, in percentages as SVG takes them. */
  public record Stretch(String state, long records, String x, String width) {}

  /** The five states, and their sum. */
  public record Bar(long read, List<Stretch> stretches) {}

  private static final List<String> STATES =
      List.of("delivered", "unchanged", "skipped", "rejected", "waiting");

  /** One reject in a million must still show. */
  private static final double LEAST = 0.01;

  public Bar ofRun(RunSummary run) {
    return ofTotals(
        Map.of(
            "delivered", run.delivered(),
            "unchanged", run.unchanged(),
            "skipped", run.skipped(),
            "rejected", run.rejected(),
            "waiting", run.waiting()));
  }

  public Bar ofTotals(Map<String, Long> totals) {
    List<Long> counts = STATES.stream().map(state -> totals.getOrDefault(state, 0L)).toList();
    long read = counts.stream().mapToLong(Long::longValue).sum();
    double whole = Math.max(1, counts.stream().mapToDouble(count -> share(count, read)).sum());
    List<Stretch> stretches = new ArrayList<>();
    double x = 0;
    for (int i = 0; i < STATES.size(); i++) {
      double width = share(counts.get(i), read) / whole;
      stretches.add(new Stretch(STATES.get(i), counts.get(i), percent(x), percent(width)));
      x += width;
    }
    return new Bar(read, stretches);
  }

  private static double share(long count, long read) {
    return count == 0 ? 0 : Math.max(LEAST, (double) count / read);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }
}
