package dev.posta.ledger;

import static dev.posta.ledger.MadeUpLedger.SERVER;
import static dev.posta.ledger.MadeUpLedger.SURNAME;
import static dev.posta.ledger.MadeUpLedger.rejected;
import static dev.posta.ledger.MadeUpLedger.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.posta.ledger.RecordKey.Role;
import dev.posta.mapping.result.Key;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Severity;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the pipeline and the console ask of the ledger has one answer in both databases. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class QueriesTest {
  @Parameter TestDatabase database;

  private MadeUpLedger made;
  private Ledger ledger;

  @BeforeEach
  void open(@TempDir Path data) {
    made = new MadeUpLedger(database.at(data));
    ledger = made.ledger;
  }

  @AfterEach
  void close() {
    made.close();
  }

  @Test
  void rejectsAreGroupedSelectedCorrectedAndDismissed() {
    OpenRun run =
        made.run(
            SERVER,
            row(1, rejected("code-unknown")),
            row(2, rejected("code-unknown")),
            row(
                3,
                new Attempt(
                    "rejected",
                    null,
                    false,
                    rejected("patient-unknown").problems(),
                    List.of(),
                    List.of(key(Role.AWAITED, "7")))));
    made.run(SERVER, row(4, writing("7")));
    Selection unknown = Selection.REJECTED.withUnknownCodes("correct the row", List.of(SURNAME));

    assertThat(new RejectCauses(ledger).causes(Selection.REJECTED.rejectedIn(run.id())))
        .extracting("code", "records")
        .containsExactly(tuple("code-unknown", 2L), tuple("patient-unknown", 1L));
    assertThat(new RunDetails(ledger).rejections(run.id()))
        .extracting("records")
        .containsExactly(2L, 1L);
    assertThat(new UnknownCodes(ledger).mostFrequent(5))
        .extracting("code", "records")
        .containsExactly(tuple(SURNAME, 2L));
    assertThat(new RejectCauses(ledger).records(unknown.upTo(1), Page.FIRST, 5).items()).hasSize(1);
    assertThat(due(Selection.NO_LONGER_WAITING_FOR_ANOTHER)).containsExactly("3;" + SURNAME);

    var contents = new RecordContents(ledger);
    assertThat(contents.correct(2, SERVER, 0, "ana", "mended".getBytes(UTF_8))).isTrue();
    assertThat(contents.correct(2, SERVER, 0, "luis", new byte[0])).isFalse();
    assertThat(contents.of(2).orElseThrow().current()).asString(UTF_8).isEqualTo("mended");
    assertThat(due(Selection.OPEN.ofRuns(List.of(run.id())).withErrors(List.of("code-unknown"))))
        .containsExactly("1;" + SURNAME, "mended");

    assertThat(new OpenRecords(ledger).dismiss(unknown.forServer(SERVER), "test rows"))
        .isEqualTo(2);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    assertThat(
            new Activity(ledger)
                .days(today.minusDays(1), today).stream().mapToLong(Activity.Day::rejected).sum())
        .isEqualTo(3);
  }

  @Test
  void queuedMessageIsSettledOnceAndItsResendIsKnown() {
    var records = new Records(ledger);
    OpenRun run = made.begin(SERVER);
    long id = records.enqueue(run, List.of(MadeUpLedger.arrival(1))).get(0).record();
    assertThat(due(Selection.QUEUED)).hasSize(1);

    records.settle(Map.of(id, writing("7")), "v1", null);

    assertThat(due(Selection.QUEUED)).isEmpty();
    assertThat(records.enqueue(run, List.of(MadeUpLedger.arrival(1))))
        .containsExactly(new Records.Receipt(id, true));
    assertThat(new Activity(ledger).lastRun("")).isPresent();
    assertThat(new RecordSearch(ledger).lastWrites(id)).hasSize(1);
  }

  @Test
  void textWithNulOrTooLongForAnIndexIsKeptAndFound() {
    // Random, because PostgreSQL compresses an index entry.
    String huge =
        new Random(1)
            .ints(4000, 0x20000, 0x2A000)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    byte[] bytes = {0, -1, 0};
    int line = 0;
    for (String text : List.of("a\0b", huge + "1", huge + "2")) {
      var arrival =
          new Arrival("d" + ++line, Position.of(text, 1), Instant.now(), bytes, null, text, text);
      Problem problem =
          new Problem(Severity.ERROR, "code-unknown", "wrong", null, text, null, text, text);
      var attempt =
          new Attempt(
              "delivered",
              text,
              true,
              List.of(problem),
              writing(text).writes(),
              writing(text).keys());
      var rejected = new Attempt("rejected", null, false, List.of(problem), List.of(), List.of());
      made.run(SERVER, new Records.Read(arrival, rejected), new Records.Read(arrival, attempt));
      var timeline = new Timeline(ledger);
      timeline.save(
          SERVER, Map.of(new Timeline.Mark("Patient/" + line, "1", 1, text), List.of(text)));
      new AccessLog(ledger).add(new AccessLog.Actor(text, "password", ""), "sign-in", text);

      var search = new RecordSearch(ledger);
      List<RecordSearch.Match> found =
          search.find(List.of(text), "", List.of(), Page.FIRST, 5).items();
      assertThat(found).hasSize(1);
      assertThat(search.find(List.of(), text, List.of(), Page.FIRST, 5).items()).hasSize(1);
      assertThat(new RecordHistory(ledger).original(found.get(0).record())).contains(bytes);
      assertThat(timeline.formerHolders(SERVER, List.of(text))).containsExactly("Patient/" + line);
      assertThat(timeline.marks(SERVER, List.of("Patient/" + line))).hasSize(1);
      assertThat(new AccessLog(ledger).page(text, text, Page.FIRST, 5).items()).hasSize(1);
    }

    RecordKey last = key(Role.OWN, huge + "2");
    var deliveries = new Deliveries(ledger);
    assertThat(deliveries.to(SERVER, 3L, Page.FIRST, 5).items().get(0).keys())
        .containsExactly(last);
    assertThat(deliveries.touches(SERVER, "Patient", "1", List.of(last.key()))).hasSize(1);
    var sent = new SentRecords(ledger, made.begin(SERVER));
    assertThat(sent.latest().orElseThrow().keys()).containsExactly(last.key());
    assertThat(sent.supersede(List.of(last))).isTrue();
    assertThat(sent.among(List.of("d1", "d2", "d3"), false)).containsExactlyInAnyOrder("d1", "d2");
  }

  private List<String> due(Selection selection) {
    var open = new OpenRecords(ledger);
    assertThat(open.firstGroup(selection).isEmpty()).isEqualTo(open.groups(selection).isEmpty());
    return open.groups(selection).stream()
        .flatMap(group -> open.next(selection, group, 0, 10).stream())
        .map(record -> new String(record.bytes(), UTF_8))
        .toList();
  }

  private static Attempt writing(String value) {
    var write = new Attempt.Write("Patient", "1", "1", "created");
    return new Attempt(
        "delivered", null, true, List.of(), List.of(write), List.of(key(Role.OWN, value)));
  }

  private static RecordKey key(Role role, String value) {
    return new RecordKey(role, "Patient", new Key("urn:made-up", value));
  }
}
