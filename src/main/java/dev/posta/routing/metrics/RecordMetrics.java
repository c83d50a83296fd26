package dev.posta.routing.metrics;

import static java.util.stream.Collectors.groupingBy;

import dev.posta.ledger.Counters;
import dev.posta.ledger.Counters.Count;
import io.prometheus.metrics.model.registry.MultiCollector;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot.HistogramDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.List;
import java.util.function.Predicate;

/** How many records reached each outcome, and how long messages took. */
final class RecordMetrics implements MultiCollector {
  private static final List<String> ON_THE_SERVER = List.of("delivered", "unchanged");

  private final Counters counters;

  RecordMetrics(Counters counters) {
    this.counters = counters;
  }

  @Override
  public MetricSnapshots collect() {
    var records =
        CounterSnapshot.builder().name("posta_records").help("Records that reached an outcome");
    var latency =
        HistogramSnapshot.builder()
            .name("posta_delivery_latency_seconds")
            .help("From storing a feed's message to its being on the server");
    counters.counts().stream()
        .collect(groupingBy(count -> Labels.of("route", count.route(), "mapping", count.mapping())))
        .forEach(
            (labels, counts) -> {
              // Zeros too, or Prometheus would not see the first reject as an increase.
              for (String outcome : Counters.OUTCOMES) {
                records.dataPoint(
                    CounterDataPointSnapshot.builder()
                        .labels(labels.add("outcome", outcome))
                        .value((double) sum(counts, count -> count.outcome().equals(outcome)))
                        .build());
              }
              if (counts.stream().anyMatch(count -> count.bucket() > 0)) {
                latency.dataPoint(histogram(labels, counts));
              }
            });
    return MetricSnapshots.of(records.build(), latency.build());
  }

  private static HistogramDataPointSnapshot histogram(Labels labels, List<Count> counts) {
    List<Count> arrived =
        counts.stream().filter(count -> ON_THE_SERVER.contains(count.outcome())).toList();
    var buckets = ClassicHistogramBuckets.builder();
    for (long most : Counters.BUCKETS) {
      buckets.bucket(
          most == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : most / 1000.0,
          sum(arrived, count -> count.bucket() == most));
    }
    return HistogramDataPointSnapshot.builder()
        .labels(labels)
        .classicHistogramBuckets(buckets.build())
        .sum(arrived.stream().mapToLong(Count::waited).sum() / 1000.0)
        .build();
  }

  private static long sum(List<Count> counts, Predicate<Count> which) {
    return counts.stream().filter(which).mapToLong(Count::records).sum();
  }
}
