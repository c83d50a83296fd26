package dev.posta.cli;

import static dev.posta.ledger.MadeUpLedger.SERVER;
import static dev.posta.ledger.MadeUpLedger.SURNAME;
import static dev.posta.ledger.MadeUpLedger.arrival;
import static dev.posta.ledger.MadeUpLedger.delivered;
import static dev.posta.ledger.MadeUpLedger.ended;
import static dev.posta.ledger.MadeUpLedger.rejected;
import static dev.posta.ledger.MadeUpLedger.row;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.posta.ledger.Arrival;
import dev.posta.ledger.MadeUpLedger;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.Records;
import dev.posta.ledger.Runs;
import dev.posta.ledger.Schedules;
import dev.posta.ledger.TestDatabase;
import dev.posta.ledger.Timetable;
import dev.posta.problem.Position;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class StatusCommandTest {
  @Parameter TestDatabase database;

  private static final String OLD_SERVER = "http://127.0.0.1:8091/fhir";

  @TempDir Path folder;
  private Path data;
  private MadeUpLedger made;

  @BeforeEach
  void open() {
    data = folder.resolve("my data");
    made = new MadeUpLedger(database.at(data));
  }

  @AfterEach
  void close() {
    made.close();
  }

  @Test
  void folderWithoutALedgerGivesOneLineAndStaysAsItWas() {
    Invocation run = Invocation.posta("status", "--data", folder.resolve("absent"));

    assertThat(run.err()).hasLineCount(1).contains("error ledger-missing");
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder.resolve("absent")).doesNotExist();
  }

  @Test
  void cleanRunNeedsNoAttentionAndItsTotalsAddUp() {
    OpenRun run = made.begin(SERVER);
    new Records(made.ledger)
        .save(run, List.of(row(1, delivered("1")), row(2, ended("skipped"))), 40);
    new Runs(made.ledger).end(run, null);

    Invocation status = status();

    assertThat(status.out())
        .containsPattern("import +cl/patients +finished +42 +1 +40 +1 +0 +0\n")
        .contains(SERVER, "Nothing needs attention");
    assertThat(status.status()).isZero();
  }

  @Test
  void openRejectsAreCountedByCodeWithTheirReplayCommand() {
    made.run(
        SERVER,
        row(1, rejected("bad-date", "bad-date", "bad-sex")),
        row(2, rejected("bad-date")),
        row(3, rejected("mended")));
    made.run(SERVER, row(3, delivered("3")));

    Invocation status = status();

    assertThat(status.out())
        .contains(
            "Rejected: 2 records",
            "posta replay --data '"
                + data
                + "' "
                + (database == TestDatabase.SQLITE ? "--code" : "--ledger 'jdbc:postgresql:"),
            " --code bad-date")
        .containsPattern("bad-date +2 +--record 2 .*\n +bad-sex +1 +--record 1 ")
        .doesNotContain("mended");
    assertThat(status.status()).isEqualTo(1);
  }

  @Test
  void queueShowsPerServerAndIsAmissOnlyWhenItIsOld() {
    new Records(made.ledger).enqueue(made.begin(OLD_SERVER), List.of(arrival(1), arrival(2)));
    new Records(made.ledger).enqueue(made.begin(SERVER), List.of(arrival(1)));

    assertThat(status().out())
        .contains(
            "Waiting for " + OLD_SERVER + ": 2 records, since 2",
            "Waiting for " + SERVER + ": 1 record, since 2",
            "--to " + OLD_SERVER,
            "--from " + OLD_SERVER);
    assertThat(status().status()).isZero();
    made.age(1);
    assertThat(status().status()).isEqualTo(1);
  }

  @Test
  void runThatEndedEarlyIsAmissUntilItIsRunAgain() {
    new Runs(made.ledger).end(made.begin(OLD_SERVER), "the server refused the password");
    made.begin(SERVER);
    made.ledger.write(
        sql -> sql.update("update run set process = ? where id = 2", Integer.MAX_VALUE + "@1"));

    assertThat(status().out())
        .contains("Run 1 (cl/patients) was stopped", "refused the password")
        .contains("Run 2 (cl/patients) was interrupted");
    made.run(SERVER);
    assertThat(status().status()).isEqualTo(1);
    made.run(OLD_SERVER);
    assertThat(status().status()).isZero();
  }

  @Test
  void fileThatNeverCameAndItsRoutesTroubleShow() {
    var schedules = new Schedules(made.ledger);
    var times = new Timetable("0 0 2 * * ?", ZoneId.of("Asia/Ulaanbaatar"), Duration.ofHours(1));
    Instant since = Instant.now().minus(Duration.ofDays(3));
    schedules.declare("night", times, Map.of("patients*.csv", "mn/patients"), since);
    schedules.noteTrouble("night", "the folder is gone");

    assertThat(status().out())
        .containsPattern("night +patients\\*.csv +mn/patients +[-\\d]+T02:00\\+08:00 +not looked")
        .contains("the folder is gone");
    assertThat(status().status()).isEqualTo(1);
    assertThat(names(json()))
        .contains("missingFiles[{route pattern mapping due looked}] routeTroubles[{route reason}]");
  }

  @Test
  void runListsEveryWriteAndRejectAcrossPages() {
    made.run(
        SERVER,
        IntStream.rangeClosed(1, 2002)
            .mapToObj(i -> row(i, i % 2 == 0 ? rejected("bad-date") : delivered("p" + i)))
            .toArray(Records.Read[]::new));
    var records = new Records(made.ledger);
    records.settle(Map.of(2L, rejected("bad-date")), "v1", null);
    records.settle(Map.of(4L, delivered("p4")), "v2", made.begin(SERVER));

    Invocation status = status("--run", 1);

    assertThat(status.out().lines().filter(line -> line.contains("Patient/"))).hasSize(1001);
    assertThat(status.out().lines().filter(line -> line.contains("bad-date"))).hasSize(1001);
    assertThat(status.out())
        .contains(
            "created   Patient/p2001  version 1  record 2001  a.csv:2001",
            "record 2002  a.csv:2002: error bad-date: correct the row",
            "record 4  a.csv:4: bad-date; now delivered",
            "--run 1");
    assertThat(status.status()).isEqualTo(1);
  }

  @Test
  void recordShowsItsAttemptsInOrder() {
    made.run(SERVER, row(7, rejected("bad-date")));
    assertThat(status("--record", 1))
        .matches(run -> run.status() == 1 && run.out().contains("a.csv:7: error bad-date"));

    new Records(made.ledger).settle(Map.of(1L, delivered("9")), "v2", made.begin(SERVER));

    assertThat(status("--record", 1).out())
        .containsSubsequence(
            "Record 1: delivered",
            "cl/patients, version v2",
            "run 1  mapping version v1  rejected (bad-date)",
            "run 2  mapping version v2  delivered",
            "Patient/9  version 1");
    assertThat(status("--record", 1).status()).isZero();
  }

  @Test
  void originalBytesComeOutUnchangedAndAFileNameStaysOnItsLine() {
    byte[] latin = (SURNAME + "\r").getBytes(ISO_8859_1);
    var odd = new Arrival("d", Position.of("a\n\033b", 1), Instant.now(), latin, null, null, null);
    made.run(SERVER, new Records.Read(odd, rejected("bad-date")));
    var out = new ByteArrayOutputStream();
    var terminal =
        Terminal.of(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), 0);

    int status =
        Posta.run(
            terminal,
            Map.of(),
            "status",
            "--data=" + data,
            database.option(data),
            "--record=1",
            "--original");

    assertThat(out.toByteArray()).isEqualTo(latin);
    assertThat(status).isZero();
    assertThat(status("--record", 1).out()).contains("source   a b:1").doesNotContain("\033");
  }

  @ParameterizedTest
  @CsvSource({
    "--last=1, text", "--run=1, text", "--record=1, text",
    "--last=1, json", "--run=1, json", "--record=1, json"
  })
  void noPatientValueIsPrintedUnasked(String option, String format) {
    made.run(SERVER, row(1, rejected("bad-date")));

    assertThat(status(option, "--format", format).out())
        .contains("bad-date")
        .doesNotContain(SURNAME);
  }

  @Test
  void jsonKeepsItsNames() {
    made.run(
        SERVER, row(1, rejected("bad-date")), row(2, delivered("2")), row(3, ended("waiting")));
    String run =
        "run kind route server mapping mappingVersion state started finished note read delivered"
            + " unchanged skipped rejected waiting";
    String problem = "[{severity code message field rule path}]";
    String writes = "writes[{type id version change}]";

    assertThat(names(json()))
        .isEqualTo(
            "{needsAttention runs[{%s}] unfinished[] waiting[{server records queued since}]"
                + " rejected{records codes[{code records newestRecord}]} missingFiles[]"
                + " routeTroubles[]}",
            run);
    assertThat(names(json("--run=1")))
        .isEqualTo(
            "{%s acceptedRecords[{attempt record source{file line} %s}]"
                + " rejectedRecords[{attempt record source{file line} code stateNow errors%s}]}",
            run, writes, problem);
    assertThat(names(json("--record=1")))
        .isEqualTo(
            "{record state run source{file line} received sender controlId server mapping"
                + " mappingVersion note queued countsAsSent problems%s"
                + " attempts[{attempt run ended mappingVersion state code writes[]}]}",
            problem);
    assertThat(json("--run=1").get("read").getAsInt()).isEqualTo(3);
    assertThat(Instant.parse(json("--run=1").get("started").getAsString())).isInThePast();
  }

  @ParameterizedTest
  @CsvSource({
    "--run 9, no-such-run",
    "--record 9, no-such-record",
    "--record 9 --original, no-such-record",
    "--verify --run 9, no-such-run",
    "--original, needs --record",
    "--record 1 --run 1, excludes",
    "--format xml, text or json",
    "--last 0, at least 1",
    "--to http://127.0.0.1:8090/fhir, needs --verify",
    "--verify, name one with --to",
    "--verify --run 1 --to http://127.0.0.1:8091/fhir, which-server",
  })
  void badInputGivesOneLineAndExit2(String options, String reason) {
    made.run(SERVER, row(1, delivered("1")));
    made.run(OLD_SERVER, row(1, delivered("1")));

    Invocation run = status((Object[]) options.split(" "));

    assertThat(run.err()).hasLineCount(1).contains(reason);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  private Invocation status(Object... options) {
    return Invocation.posta(
        Stream.concat(
                Stream.of("status", "--data", data, database.option(data)), Stream.of(options))
            .toArray());
  }

  private JsonObject json(String... options) {
    Object[] all = Stream.concat(Stream.of("--format=json"), Stream.of(options)).toArray();
    return JsonParser.parseString(status(all).out()).getAsJsonObject();
  }

  /** The names in a document, with those of each array's first item. */
  private static String names(JsonElement json) {
    if (json.isJsonArray()) {
      return json.getAsJsonArray().isEmpty()
          ? "[]"
          : "[" + names(json.getAsJsonArray().get(0)) + "]";
    }
    if (!json.isJsonObject()) {
      return "";
    }
    List<String> members =
        json.getAsJsonObject().entrySet().stream()
            .map(member -> member.getKey() + names(member.getValue()))
            .toList();
    return "{" + String.join(" ", members) + "}";
  }
}
