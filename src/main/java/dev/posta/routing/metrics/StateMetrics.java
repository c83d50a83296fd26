package dev.posta.routing.metrics;

import dev.posta.ledger.Counters;
import dev.posta.ledger.Counters.Queue;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.NightlyStatus;
import dev.posta.ledger.OpenTotals;
import dev.posta.ledger.Overview;
import dev.posta.ledger.RunHistory;
import dev.posta.ledger.Runs;
import dev.posta.routing.health.Readiness;
import io.prometheus.metrics.model.registry.MultiCollector;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** How things stand at the moment of the scrape. */
final class StateMetrics implements MultiCollector {
  private final Ledger ledger;
  private final Readiness readiness;

  StateMetrics(Ledger ledger, Readiness readiness) {
    this.ledger = ledger;
    this.readiness = readiness;
  }

  @Override
  public MetricSnapshots collect() {
    new Runs(ledger).markInterrupted();
    Instant now = Instant.now();
    var counters = new Counters(ledger);
    var nightly = new NightlyStatus(ledger);
    List<Queue> queues = counters.queues();
    return MetricSnapshots.of(
        gauge(
            "posta_backlog_records",
            "Messages that are acknowledged and not yet delivered",
            queues.stream().mapToLong(Queue::records).sum()),
        gauge(
            "posta_backlog_age_seconds",
            "How long the oldest of them has waited",
            queues.stream().mapToLong(queue -> age(queue.since(), now)).max().orElse(0)),
        gauge(
            "posta_rejected_records",
            "Records that are rejected now",
            new OpenTotals(ledger).rejected()),
        gauge(
            "posta_unfinished_runs",
            "Runs of the past week that ended early and have had no successor",
            new RunHistory(ledger).unfinishedSince(now.minus(Overview.UNFINISHED_MATTERS)).size()),
        gauge(
            "posta_missing_files",
            "Expected files that have not come, with none since",
            nightly.stillMissing(now).size()),
        gauges(
            "posta_last_success_age_seconds",
            "Time since the route last finished a file or delivered a message",
            "route",
            counters.lastSuccesses(),
            success -> (double) age(success, now)),
        gauges(
            "posta_ready",
            "Whether this node passes a check of its readiness",
            "check",
            readiness.findings(),
            holds -> holds ? 1 : 0));
  }

  private static GaugeSnapshot gauge(String name, String help, long value) {
    return GaugeSnapshot.builder()
        .name(name)
        .help(help)
        .dataPoint(point(Labels.EMPTY, (double) value))
        .build();
  }

  private static <T> GaugeSnapshot gauges(
      String name, String help, String label, Map<String, T> things, ToDoubleFunction<T> value) {
    var gauge = GaugeSnapshot.builder().name(name).help(help);
    things.forEach(
        (key, thing) -> gauge.dataPoint(point(Labels.of(label, key), value.applyAsDouble(thing))));
    return gauge.build();
  }

  private static GaugeDataPointSnapshot point(Labels labels, double value) {
    return GaugeDataPointSnapshot.builder().labels(labels).value(value).build();
  }

  private static long age(Instant since, Instant now) {
    return Math.max(0, Duration.between(since, now).toSeconds());
  }
}
