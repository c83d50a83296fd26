package dev.posta.routing.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.ledger.Arrival;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.Counters;
import dev.posta.ledger.FetchedFile;
import dev.posta.ledger.FetchedFiles;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.Nodes;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.Records;
import dev.posta.ledger.Retention;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.ledger.Schedules;
import dev.posta.ledger.TestDatabase;
import dev.posta.ledger.Timetable;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every look is made by two nodes at once, both newly started. */
@ParameterizedClass
@EnumSource
class WatchTest {
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final String REFUSED = "Inés.csv:1: error column-missing: add it";

  @Parameter TestDatabase database;
  private Ledger ledger;
  private Receiver receiver;

  @BeforeEach
  void open(@TempDir Path data) throws IOException {
    ledger = database.open(data);
    receiver = new Receiver();
  }

  @AfterEach
  void close() {
    receiver.close();
    ledger.close();
  }

  @Test
  void failingRunsAreOneIncidentThatIsToldThoughItEndedWhileTheWebhookWasDown() {
    receiver.status = 503;
    run(REFUSED);
    run(REFUSED);
    run(null);
    look(Instant.now());
    receiver.status = 204;
    run(REFUSED);
    begin("inbox");
    look(Instant.now());

    assertThat(receiver.heard())
        .containsExactly("run-failed firing", "run-failed recovered", "run-failed firing");
    assertThat(receiver.notices.get(0).get("incident"))
        .isEqualTo(receiver.notices.get(1).get("incident"))
        .isNotEqualTo(receiver.notices.get(2).get("incident"));
    assertThat(receiver.notices.toString()).contains("column-missing").doesNotContain("Inés");
    assertThat(receiver.authorization).isEqualTo("Bearer own");
  }

  @Test
  void fileStaysMissingOverSeveralNightsUntilOneComes() {
    var atTwo = new Timetable("0 0 2 * * ?", ZoneOffset.UTC, Duration.ofHours(1));
    new Schedules(ledger).declare("his", atTwo, Map.of("p*.csv", "cl/patients"), at("01T12:00"));
    look(at("02T02:59"));
    assertThat(receiver.heard()).isEmpty();
    List.of("02T03:00", "03T02:30", "03T04:00").forEach(time -> look(at(time)));
    assertThat(receiver.heard()).containsExactly("file-missing firing");

    new FetchedFiles(ledger, "his")
        .add(new FetchedFile("p.csv", 1, at("04T01:00"), "p*.csv", at("04T02:00")));
    look(at("04T02:10"));
    assertThat(receiver.heard()).containsExactly("file-missing firing", "file-missing recovered");
  }

  @Test
  void deliveryIsStuckUntilItHasCaughtUpAndIsCountedBeyondRetention() {
    var message =
        new Arrival(
            "digest", Position.of("feed"), Instant.now(), new byte[1], null, null, null, List.of());
    long record = new Records(ledger).enqueue(begin("feed"), List.of(message)).get(0).record();
    String reason = Problem.error("server-access", "it denies access").toString();
    new Nodes(ledger).report(new Nodes.Node("worker", Instant.now(), reason, List.of()));
    for (int minutes : List.of(9, 11, 9)) {
      look(Instant.now().plus(Duration.ofMinutes(minutes)));
    }
    assertThat(receiver.heard()).containsExactly("delivery-stuck firing");
    assertThat(receiver.notices.get(0).get("code").asString()).isEqualTo("server-access");

    var delivered = new Attempt("delivered", null, false, List.of(), List.of(), List.of());
    new Records(ledger).settle(Map.of(record, delivered), "1", null);
    look(Instant.now().plus(PATIENCE));
    assertThat(receiver.heard()).endsWith("delivery-stuck recovered").hasSize(2);

    assertThat(Retention.purge(ledger, Duration.ZERO).records()).isOne();
    var counters = new Counters(ledger);
    assertThat(counters.counts()).map(Counters.Count::records).containsExactly(1L);
    assertThat(counters.lastSuccesses().get("feed")).isAfter(message.asOf());
  }

  @Test
  void faultyUrlIsRefusedWithoutBeingQuoted() {
    assertThatThrownBy(() -> new Webhook("http://me:secret@127.0.0.1/", PATIENCE, Map.of()))
        .hasMessageContaining("webhook-url")
        .hasMessageNotContaining("secret");
  }

  private void look(Instant now) {
    var variables = Map.of("POSTA_WEBHOOK_TOKEN", "own", "POSTA_SERVER_TOKEN", "another's");
    var webhook = new Webhook(receiver.url(), PATIENCE, variables);
    Stream.of(1, 2)
        .parallel()
        .forEach(
            node -> {
              try (var watch = new Watch(ledger, webhook, List::of)) {
                watch.look(now);
              }
            });
  }

  private void run(@Nullable String failure) {
    new Runs(ledger).end(begin("inbox"), failure);
  }

  private OpenRun begin(String kind) {
    var mapping = new MappingChoice("cl/adt", new Mapping.Options(null, List.of(), Map.of()));
    return new Runs(ledger).begin(new RunHeader(kind, kind, "http://127.0.0.1/fhir", mapping, "1"));
  }

  private static Instant at(String dayAndTime) {
    return Instant.parse("2025-03-" + dayAndTime + ":00Z");
  }
}
