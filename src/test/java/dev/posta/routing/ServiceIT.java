package dev.posta.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.posta.delivery.FhirServer;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the shipped route, with shorter waits. */
class ServiceIT {
  private static final BlockingQueue<InboxImport> FILED = new LinkedBlockingQueue<>();

  @TempDir static Path folder;
  private static Path data;
  private static Path routes;
  private static Gate gate;
  private static Service service;

  @BeforeAll
  static void start() throws IOException {
    data = folder.resolve("my data (a+b) & 100% #1");
    routes = Files.createDirectory(folder.resolve("routes"));
    String route = Files.readString(Path.of("routes/inbox.yaml"));
    Files.writeString(
        routes.resolve("inbox.yaml"), route.replaceAll("Seconds: \\d+", "Seconds: 1"));
    gate = new Gate(TestSandbox.url());
    service = serve(data, 0, routes);
  }

  @AfterAll
  static void stop() {
    service.close();
    service = null;
    gate.close();
  }

  @Test
  void answersHealth() throws IOException {
    try (InputStream in = URI.create(service.url() + "/health").toURL().openStream()) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("{\"status\":\"UP\"}");
    }
  }

  @Test
  void fileIsImportedAndArchivedBesideEarlierOnesOfItsName() throws Exception {
    Path unfinished =
        MadeUpPatients.write(inbox("cl/patients/b.csv.part"), 33_100_009, 1, r -> false);
    for (int first : List.of(33_100_001, 33_100_003)) {
      MadeUpPatients.write(inbox("cl/patients/${body} a.csv"), first, 2, row -> row == 1);

      assertThat(next().result().summary()).isEqualTo("2 records read: 1 delivered, 1 rejected");
      assertThat(found("Patient", MadeUpPatients.run(first))).isEqualTo(1);
    }

    assertThat(runsHolding("archive/cl/patients", "${body} a.csv"))
        .hasSize(2)
        .allSatisfy(run -> assertThat(run.resolve("report.json")).exists());
    assertThat(unfinished.getParent().toFile().list()).containsExactly("b.csv.part");
    Files.delete(unfinished);
  }

  @ParameterizedTest
  @CsvSource({"cl/patients, wrong-columns.csv, column", "cl/patient, misplaced.csv, cl/patients?"})
  void refusedFileGoesAsideWithItsReason(String mapping, String name, String reason)
      throws Exception {
    Files.writeString(
        Files.createDirectories(inbox(mapping)).resolve(name), "COLOR;TALLA\nrojo;4\n");

    assertThat(next().status()).isEqualTo(InboxImport.Status.REFUSED);

    Path run = runsHolding("refused/" + mapping, name).get(0);
    assertThat(Files.readString(run.resolve("reason.txt"))).contains(name, reason);
  }

  @Test
  void filesOutliveAnOutageAndThenLoadInDependencyOrder() throws Exception {
    gate.shut = true;
    Path visits =
        Files.writeString(
            inbox("cl/encounters/visits.csv"),
            "ID_ATENCION;RUN_PACIENTE;COD_ESTABLECIMIENTO;TIPO_ATENCION;FECHA_INGRESO\n"
                + ("OUTAGE1;"
                    + MadeUpPatients.run(33_200_001)
                    + ";126704;Urgencia;14-07-2024 03:05\n"));
    Path patients = MadeUpPatients.write(inbox("cl/patients/p.csv"), 33_200_001, 1, row -> false);
    await().atMost(2, MINUTES).until(() -> gate.turnedAway.get() > 3);
    assertThat(List.of(visits, patients)).allMatch(Files::exists);

    gate.shut = false;

    assertThat(List.of(next().file(), next().file())).containsExactly(patients, visits);
    assertThat(found("Encounter", "OUTAGE1")).isEqualTo(1);
  }

  @Test
  void secondServiceOnTheSameDataIsRefused() {
    assertThatThrownBy(() -> serve(data, 0, routes)).hasMessageContaining("error folder-in-use");
  }

  @Test
  void takenPortIsRefused() {
    int taken = URI.create(service.url()).getPort();

    assertThatThrownBy(() -> serve(folder.resolve("other"), taken, routes))
        .hasMessageContaining("error port-taken");
  }

  @Test
  void faultyRouteIsNamed() throws IOException {
    Path faulty = Files.createDirectory(folder.resolve("faulty"));
    Files.writeString(faulty.resolve("mine.yaml"), "- route:\n    form: {uri: 'direct:a'}\n");

    assertThatThrownBy(() -> serve(folder.resolve("other"), 0, faulty))
        .hasMessageContaining("mine.yaml: error faulty-route");
  }

  private static Service serve(Path data, int port, Path routes) {
    var mappings = new Mapping.Options(null, List.of(), Map.of("facility", "DEMO"));
    return Service.start(new ServiceOptions(gate.url(), data, port, routes, mappings), FILED::add);
  }

  private static Path inbox(String name) {
    return data.resolve("inbox").resolve(name);
  }

  private static InboxImport next() throws InterruptedException {
    InboxImport done = FILED.poll(2, MINUTES);
    assertThat(done).as("a file leaves the inbox").isNotNull();
    return done;
  }

  private static int found(String type, String identifier) {
    return FhirServer.connect(TestSandbox.url())
        .search(type, Map.of("identifier", identifier))
        .size();
  }

  private static List<Path> runsHolding(String shelf, String name) throws IOException {
    try (Stream<Path> runs = Files.list(data.resolve(shelf))) {
      return runs.filter(run -> Files.exists(run.resolve("input").resolve(name))).toList();
    }
  }
}
