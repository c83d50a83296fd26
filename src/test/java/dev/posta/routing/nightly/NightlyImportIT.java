package dev.posta.routing.nightly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.FetchedFiles;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.NightlyStatus;
import dev.posta.ledger.Schedules;
import dev.posta.ledger.Timetable;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.pipeline.RejectLimit;
import dev.posta.routing.Gate;
import dev.posta.routing.Shelves;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Passes of one route at chosen times, with a real folder, ledger and server. */
class NightlyImportIT {
  private static final Mapping.Options OPTIONS =
      new Mapping.Options(null, List.of(), Map.of("facility", "NIGHT"));

  /** In the wrong order on purpose. */
  private static final List<FileRule> RULES =
      List.of(
          FileRule.of("atenciones*.csv", () -> Mapping.load("cl/encounters", OPTIONS), false),
          FileRule.of("pacientes*.csv", () -> Mapping.load("cl/patients", OPTIONS), true));

  private final NightlyPlan plan = new NightlyPlan();
  @TempDir Path data;
  @TempDir Path from;
  private Ledger ledger;
  private Gate gate;
  private NightlyImport route;

  @BeforeEach
  void open() throws IOException {
    ledger = Ledger.open(data);
    gate = new Gate(TestSandbox.url());
    restart();
  }

  @AfterEach
  void close() {
    ledger.close();
    gate.close();
  }

  @Test
  void encountersWaitForPatientsThatAreStillBeingWritten() throws IOException {
    visit("NIGHT1", 34_100_002, "02T01:00");
    patients("PACIENTES.CSV", 34_100_001, 1, "02T01:59");
    assertThat(route.pass(at("02T01:30"))).isEqualTo(at("02T02:00").plusSeconds(2));
    assertThat(route.pass(at("02T02:00"))).isEqualTo(at("02T02:01"));
    patients("PACIENTES.CSV", 34_100_001, 2, "02T02:00");
    assertThat(route.pass(at("02T02:01"))).isEqualTo(at("02T02:02"));
    assertThat(shelved("archive")).isEmpty();

    assertThat(route.pass(at("02T02:02"))).isEqualTo(at("03T02:00").plusSeconds(2));
    assertThat(found("Encounter", "NIGHT1")).isEqualTo(1);
    assertThat(shelved("archive"))
        .hasSize(2)
        .allSatisfy(file -> assertThat(file.resolveSibling("../report.json")).exists());
    assertThat(Files.getLastModifiedTime(shelved("archive").get(0)).toInstant())
        .isEqualTo(at("02T01:00"));
    night("03T02:00");
    assertThat(shelved("archive")).as("a file is taken once").hasSize(2);
    assertThat(missing("03T03:00")).containsExactly(3);
  }

  @Test
  void lateExpectedFileHoldsBackTheRestForAWhileAndIsStillTaken() throws IOException {
    visit("NIGHT2", 34_200_001, "02T01:00");
    night("02T02:00");
    assertThat(shelved("archive")).isEmpty();
    night("02T03:00");
    assertThat(shelved("archive")).hasSize(1);
    assertThat(missing("02T03:05")).containsExactly(2);
    patients("pacientes.csv", 34_200_001, 1, "02T09:00");
    night("02T09:01");
    assertThat(found("Patient", MadeUpPatients.run(34_200_001))).isEqualTo(1);
    assertThat(missing("02T10:00")).isEmpty();
  }

  @Test
  void fileUnderATemporaryNameIsAwaited() throws IOException {
    patients("pacientes-1.csv", 34_300_001, 1, "02T01:00");
    Path part = patients("pacientes-2.csv.part", 34_300_002, 1, "02T01:59");
    night("02T02:00");
    Files.move(part, from.resolve("pacientes-2.csv"));
    night("02T02:20");
    assertThat(found("Patient", MadeUpPatients.run(34_300_002))).isEqualTo(1);
  }

  @Test
  void missedNightsAreCaughtUpAndEachFileCountsForItsOwn() throws IOException {
    plan.setDelete(true);
    patients("pacientes-2.csv", 34_400_001, 1, "02T01:00");
    patients("pacientes-4.csv", 34_400_002, 1, "04T01:00");
    assertThat(missing("04T10:00")).containsExactly(4, 3, 2);
    night("04T10:00");
    assertThat(shelved("archive")).hasSize(2);
    assertThat(missing("04T11:00")).containsExactly(3);
    assertThat(from).isEmptyDirectory();
  }

  @Test
  void filesOutliveAnOutageARestartAndBeingOverwritten() throws IOException {
    patients("pacientes.csv", 34_500_001, 1, "02T01:00");
    gate.shut = true;
    night("02T02:00");
    assertThat(new NightlyStatus(ledger).troubles()).hasSize(1);
    patients("pacientes.csv", 34_500_002, 1, "03T01:00");
    restart();
    gate.shut = false;
    night("03T02:00");
    assertThat(found("Patient", MadeUpPatients.run(34_500_001))).isEqualTo(1);
    assertThat(found("Patient", MadeUpPatients.run(34_500_002))).isEqualTo(1);
    assertThat(new NightlyStatus(ledger).troubles()).isEmpty();
    assertThat(data.resolve("nightly/his")).isEmptyDirectory();
  }

  @Test
  void copyOnAnotherNodesDiskIsFetchedAgainOrReportedLost() throws IOException {
    Path gone = patients("pacientes-1.csv", 34_800_001, 1, "02T01:00");
    patients("pacientes-2.csv", 34_800_002, 1, "02T01:01");
    gate.shut = true;
    night("02T02:00");

    PrivateFiles.deleteTree(data.resolve("nightly"));
    Files.delete(gone);
    gate.shut = false;
    night("02T02:10");

    assertThat(found("Patient", MadeUpPatients.run(34_800_002))).isEqualTo(1);
    assertThat(new NightlyStatus(ledger).troubles())
        .singleElement()
        .satisfies(lost -> assertThat(lost.reason()).contains("pacientes-1.csv", "file-lost"));
  }

  @Test
  void originThatIsDownIsTriedAgain() throws IOException {
    Files.delete(from);
    assertThat(route.pass(at("02T02:00"))).isEqualTo(at("02T02:01"));
    assertThat(new NightlyStatus(ledger).troubles().get(0).reason()).contains("source-unavailable");
    patients("pacientes.csv", 34_600_001, 1, "02T01:00");
    night("02T20:00");
    assertThat(shelved("archive")).hasSize(1);
  }

  @Test
  void fileWithTooManyRejectsDeliversNothingAndItsCorrectionIsTaken() throws IOException {
    plan.setMaxRejects("10%");
    restart();
    Path file = MadeUpPatients.write(from.resolve("pacientes.csv"), 34_700_001, 2, row -> row == 1);
    Files.setLastModifiedTime(file, FileTime.from(at("02T01:00")));
    night("02T02:00");
    assertThat(shelved("refused")).hasSize(1);
    assertThat(found("Patient", MadeUpPatients.run(34_700_001))).isZero();
    assertThat(new NightlyStatus(ledger).troubles().get(0).reason()).contains("too-many-rejects");
    patients("pacientes.csv", 34_700_001, 2, "02T09:00");
    night("02T09:01");
    assertThat(found("Patient", MadeUpPatients.run(34_700_001))).isEqualTo(1);
  }

  private void restart() {
    var times = new Timetable("0 0 2 * * ?", ZoneId.of("UTC"), plan.patience);
    var schedules = new Schedules(ledger);
    schedules.declare("his", times, Map.of("pacientes*.csv", "cl/patients"), at("01T12:00"));
    var fetched = new FetchedFiles(ledger, "his");
    var spool = new Spool(data.resolve("nightly/his"));
    var options = new ImportOptions("nightly", "his", false, RejectLimit.parse(plan.maxRejects));
    var importer = new Importer(ledger, FhirServer.at(gate.url()));
    route =
        new NightlyImport(
            "his",
            plan,
            times,
            schedules,
            new Fetcher(plan, new FolderOrigin(from), RULES, times, fetched, spool),
            new Loader(RULES, options, importer, fetched, spool, new Shelves(data)));
  }

  /** One look, and another when the files have been quiet. */
  private void night(String time) {
    route.pass(at(time));
    route.pass(at(time).plus(plan.quiet));
  }

  private Path patients(String name, int first, int rows, String time) throws IOException {
    Path file = MadeUpPatients.write(from.resolve(name), first, rows, row -> false);
    return Files.setLastModifiedTime(file, FileTime.from(at(time)));
  }

  private void visit(String id, int run, String time) throws IOException {
    Path file =
        Files.writeString(
            from.resolve("atenciones.csv"),
            "ID_ATENCION;RUN_PACIENTE;COD_ESTABLECIMIENTO;TIPO_ATENCION;FECHA_INGRESO\n"
                + (id + ";" + MadeUpPatients.run(run) + ";126704;Urgencia;14-06-2024 03:05\n"));
    Files.setLastModifiedTime(file, FileTime.from(at(time)));
  }

  private List<Integer> missing(String time) {
    return new NightlyStatus(ledger)
        .missing(at(time)).stream().map(file -> file.due().getDayOfMonth()).toList();
  }

  private List<Path> shelved(String shelf) throws IOException {
    try (Stream<Path> all = Files.walk(Files.createDirectories(data.resolve(shelf)))) {
      return all.filter(file -> file.getParent().endsWith("input"))
          .sorted(Comparator.comparing(file -> file.toFile().lastModified()))
          .toList();
    }
  }

  private static int found(String type, String identifier) {
    return FhirServer.at(TestSandbox.url()).search(type, Map.of("identifier", identifier)).size();
  }

  private static Instant at(String dayAndTime) {
    return Instant.parse("2024-07-" + dayAndTime + ":00Z");
  }
}
