package dev.posta.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.posta.ledger.Arrival;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.Records;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.ledger.SharedQueue;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Position;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutboxTest {
  private static final String SERVER = "http://127.0.0.1/fhir";

  private final List<Outbox.Ticket> topic = new ArrayList<>();
  private Ledger ledger;
  private Outbox outbox;

  @BeforeEach
  void open(@TempDir Path data) {
    ledger = Ledger.open(data);
    outbox = new Outbox(ledger, SERVER);
  }

  @AfterEach
  void close() {
    ledger.close();
  }

  @ParameterizedTest
  @CsvSource({
    "PID|1||12.345.678-5, PID|1||0123456785^^^RUN, true",
    "PID|1||12345678-5,   PID|1||12345678^5^M11,   true",
    "PID|1||УБ90010112,   PID|1||уб 90010112,      true",
    "PID|1||7~8,          PID|1|8,                 true",
    "STF|1,               STF|2,                   true",
    "PID|1||12345678-5,   PID|1||12345679-3,       false",
    "PID|1||ABC,          PID|1||ABD,              false",
    "PID|1||7^^^HOSP,     STF|7,                   false"
  })
  void recordWaitsForEarlierOnesOfItsPatient(String earlier, String later, boolean waits) {
    long first = store("cl/adt", earlier);
    long second = store("cl/adt", later);

    assertThat(batchesFor(second))
        .containsExactly(waits ? List.of(first, second) : List.of(second));
  }

  @Test
  void mergeTiesBothPatientsAcrossMappings() {
    long admission = store("cl/adt", "PID|1||1");
    long result = store("cl/oru", "PID|1||2");
    long stranger = store("cl/adt", "PID|1||3");
    store("cl/adt", "PID|1||4");
    long merge = store("cl/adt", "PID|1||1\rMRG|2");
    long discharge = store("cl/adt", "PID|1||1");
    store("cl/adt", "PID|1||1");

    assertThat(batchesFor(stranger, discharge))
        .containsExactly(List.of(admission, stranger), List.of(result), List.of(merge, discharge));
  }

  @Test
  void recordStaysDueUntilTheBrokerHasItAndAgainIfItIsLost() {
    long record = store("cl/adt", "PID|1||1");
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                outbox.publish(
                    tickets -> {
                      throw new IllegalStateException();
                    }));

    assertThat(new Outbox(ledger, SERVER).publish(topic::addAll)).isEqualTo(1);
    assertThat(outbox.recoverLost(() -> 1)).isZero();
    assertThat(outbox.publish(topic::addAll)).isZero();
    assertThat(outbox.recoverLost(() -> 0)).isEqualTo(1);
    assertThat(outbox.publish(topic::addAll)).isEqualTo(1);
    assertThat(topic.get(0).record()).isEqualTo(record);
    assertThat(topic.get(1)).isEqualTo(topic.get(0));
  }

  @Test
  void anotherLedgerHashesThePatientOtherwise(@TempDir Path other) {
    store("cl/adt", "PID|1||1");
    outbox.publish(topic::addAll);
    close();
    open(other);
    store("cl/adt", "PID|1||1");
    outbox.publish(topic::addAll);

    assertThat(topic.get(1).patient()).isNotEqualTo(topic.get(0).patient());
  }

  private List<List<Long>> batchesFor(Long... tickets) {
    outbox.publish(topic::addAll);
    var tasks = new ArrayDeque<>(new SharedQueue(ledger, SERVER).withEarlier(List.of(tickets)));
    List<List<Long>> batches = new ArrayList<>();
    while (!tasks.isEmpty()) {
      batches.add(SharedWorker.takeBatch(tasks));
    }
    return batches;
  }

  private long store(String mapping, String segments) {
    byte[] message = ("MSH|^~\\&|HIS||||2024||ADT^A08|1|P|2.5\r" + segments + "\r").getBytes(UTF_8);
    var arrival =
        new Arrival(
            UUID.randomUUID().toString(),
            Position.of("feed"),
            Instant.now(),
            message,
            null,
            null,
            null);
    var choice = new MappingChoice(mapping, Mapping.Options.NONE);
    var run = new Runs(ledger).begin(new RunHeader("feed", "feed", SERVER, choice, "1"));
    return new Records(ledger).enqueue(run, List.of(arrival)).get(0).record();
  }
}
