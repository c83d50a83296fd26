package dev.posta.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Fault;
import dev.posta.delivery.FaultProxy.Request;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
import dev.posta.ledger.TestPostgres;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Position;
import dev.posta.routing.Ward;
import dev.posta.sandbox.TestSandbox;
import dev.posta.source.hl7v2.Hl7Message;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Two workers on one ledger, with the test in the place of Kafka. */
class SharedWorkerIT {
  private static final Mapping ADT =
      Mapping.load("cl/adt", Mapping.Options.NONE.withSettings(Map.of("retries", "1")));

  private final String surname = new Ward().surname();
  private final LedgerAddress.Postgres database = TestPostgres.newDatabase();
  private final Ledger ledger = Ledger.open(database);
  private final FaultProxy proxy = new FaultProxy(TestSandbox.url());
  private final Backlog one = new Backlog(ledger, FhirServer.at(proxy.url()), problem -> {});
  private final Backlog other = new Backlog(ledger, FhirServer.at(proxy.url()), problem -> {});
  private final Feed feed = one.feed("feed", "ward", ADT);

  @AfterEach
  void close() {
    one.close();
    other.close();
    ledger.close();
    proxy.close();
  }

  @Test
  void olderRecordUnderAnotherKeyDoesNotUndoAWriteUnderWay() {
    assertThat(one.sharedWorker().deliver(store("01", "Primera", "HOSP", "CLINIC"))).isTrue();
    List<Long> older = store("02", "Vieja", "CLINIC");
    List<Long> newer = store("03", "Nueva", "HOSP");
    var second = new CompletableFuture<Boolean>();
    proxy.inject(
        1,
        Request::writes,
        server -> {
          var answer = server.get();
          second.completeAsync(() -> other.sharedWorker().deliver(older));
          await()
              .atMost(Duration.ofMinutes(1))
              .until(() -> second.isDone() || number("pg_locks where not granted") > 0);
          return answer;
        });

    assertThat(one.sharedWorker().deliver(newer)).isTrue();
    assertThat(second.join()).isTrue();
    assertThat(street()).isEqualTo("Nueva");
    assertThat(number("record where state = 'rejected'")).isZero();
  }

  @Test
  void batchThatWasCutShortIsRepeatedWhole() {
    List<Long> first = store("01", "Primera", "HOSP");
    List<Long> second = store("02", "Segunda", "HOSP");
    proxy.inject(1, Request::writes, Fault.after(() -> TestPostgres.takeAway(database)));
    assertThat(one.sharedWorker().deliver(second)).isFalse();
    TestPostgres.bringBack(database);

    await().atMost(Duration.ofMinutes(1)).until(() -> other.sharedWorker().deliver(first));
    assertThat(street()).isEqualTo("Segunda");
    assertThat(proxy.requests()).filteredOn(Request::writes).hasSize(1);
    assertThat(number("record where queued = 1")).isZero();
  }

  @Test
  void outagesOfTheServerCostNoTries() {
    List<Long> record = store("01", "Primera", "HOSP");
    proxy.inject(FaultProxy.ALWAYS, Request::isTransaction, Fault.status(503));
    for (int outage = 0; outage < 4; outage++) {
      assertThat(one.sharedWorker().deliver(record)).isFalse();
      assertThat(one.stuck()).isNotEmpty();
      assertThat(number("record where queued = 1 and tries = 0")).isEqualTo(1);
    }
    proxy.heal();

    assertThat(one.sharedWorker().deliver(record)).isTrue();
    assertThat(one.stuck()).isEmpty();
    assertThat(street()).isEqualTo("Primera");
  }

  /** A patient with a record number at each facility. */
  private List<Long> store(String day, String street, String... facilities) {
    List<String> numbers =
        List.of(facilities).stream()
            .map(place -> "%s-%s^^^%s^MR".formatted(surname, place.length(), place))
            .toList();
    String text =
        """
        MSH|^~\\&|HIS|HOSP|POSTA|HUB|202403%1$s083000||ADT^A08|%1$s|P|2.5.1
        PID|1||%2$s||%3$s^Ana||19920814|F|||%4$s^^Providencia^RM^^CL
        """
            .formatted(day, String.join("~", numbers), surname, street);
    var message = Hl7Message.parse(text.getBytes(UTF_8), Position.of("ward"), ADT.readSettings());
    long record = feed.store(message).join().record();
    one.outbox().publish(tickets -> {});
    return List.of(record);
  }

  private String street() {
    var found = FhirServer.at(TestSandbox.url()).search("Patient", Map.of("family", surname));
    assertThat(found).hasSize(1);
    return ((Patient) found.get(0)).getAddressFirstRep().getLine().get(0).getValue();
  }

  private long number(String rows) {
    return ledger
        .read(sql -> sql.list("select count(*) from " + rows, row -> row.getLong(1)))
        .get(0);
  }
}
