package dev.posta.console.overview;

import dev.posta.ledger.Activity.Day;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The geometry of a stacked bar for each day, in percent of the plot from its top left corner.
 *
 * @param totals by state, over all days
 */
record Chart(List<Bar> bars, List<Tick> ticks, Map<String, Long> totals) {
  private static final int MOST_STEPS = 4;
  private static final int MOST_LABELS = 8;
  private static final double FILLED = 0.7;

  /** So that three rejects among a million records still show. */
  private static final double THINNEST = 0.8;

  record Bar(LocalDate date, double middle, double width, boolean labelled, List<Part> parts) {}

  record Part(String state, long records, double y, double height) {}

  record Tick(long records, double y) {}

  static Chart of(List<Day> days) {
    long highest = days.stream().mapToLong(day -> sum(counts(day))).max().orElse(0);
    long step = step(highest);
    long steps = Math.max(1, (highest + step - 1) / step);
    double slot = 100.0 / days.size();
    int labelEvery = (days.size() + MOST_LABELS - 1) / MOST_LABELS;
    List<Bar> bars = new ArrayList<>();
    Map<String, Long> totals = new LinkedHashMap<>();
    for (int i = 0; i < days.size(); i++) {
      Map<String, Long> counts = counts(days.get(i));
      counts.forEach((state, records) -> totals.merge(state, records, Long::sum));
      boolean labelled = (days.size() - 1 - i) % labelEvery == 0;
      List<Part> parts = stack(counts, step * steps);
      bars.add(new Bar(days.get(i).date(), (i + 0.5) * slot, slot * FILLED, labelled, parts));
    }
    List<Tick> ticks =
        LongStream.rangeClosed(0, steps)
            .mapToObj(n -> new Tick(n * step, 100 - 100.0 * n / steps))
            .toList();
    return new Chart(bars, ticks, totals);
  }

  public long records() {
    return sum(totals);
  }

  private static List<Part> stack(Map<String, Long> counts, long top) {
    List<Part> parts = new ArrayList<>();
    double y = 100;
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      if (count.getValue() > 0) {
        double height = Math.max(THINNEST, 100.0 * count.getValue() / top);
        y -= height;
        parts.add(new Part(count.getKey(), count.getValue(), y, height));
      }
    }
    return parts;
  }

  /** One, two or five times a power of ten. */
  private static long step(long highest) {
    return LongStream.iterate(1, power -> power * 10)
        .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
        .filter(step -> step * MOST_STEPS >= highest)
        .findFirst()
        .orElseThrow();
  }

  private static Map<String, Long> counts(Day day) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("delivered", day.delivered());
    counts.put("unchanged", day.unchanged());
    counts.put("skipped", day.skipped());
    counts.put("rejected", day.rejected());
    counts.put("waiting", day.waiting());
    return counts;
  }

  private static long sum(Map<String, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
