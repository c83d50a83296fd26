package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.TestDatabase;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;

/** A data folder and a way to the sandbox, with made-up patients that no other test has. */
final class Site implements AutoCloseable {
  static final String PATIENTS = "RUN;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO;DIRECCION\n";

  /** It starts anywhere, for a sandbox that outlives the tests. */
  private static final AtomicInteger NEXT =
      new AtomicInteger(ThreadLocalRandom.current().nextInt(9_000));

  final FaultProxy proxy = new FaultProxy(TestSandbox.url());
  final Path data;
  private final FhirServer server = FhirServer.at(TestSandbox.url());
  private final Path folder;
  private final int first = 20_000_000 + NEXT.getAndIncrement() * 1_000;
  private int files;

  Site(Path folder) {
    this.folder = folder;
    this.data = folder.resolve("data");
  }

  String run(int patient) {
    return MadeUpPatients.run(first + patient);
  }

  String row(int patient, String street) {
    return run(patient) + ";Inés;Ñancupil;F;24-03-1983;" + street + "\n";
  }

  /** Each file is dated a day after the one before. */
  Path file(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("night-" + ++files + ".csv"), text);
    Instant date = Instant.parse("2024-01-01T00:00:00Z").plus(Duration.ofDays(files));
    return Files.setLastModifiedTime(file, FileTime.from(date));
  }

  Invocation importRows(String rows, Object... options) throws IOException {
    return importFile("cl/patients", file(PATIENTS + rows), options);
  }

  Invocation importFile(Object mapping, Path file, Object... options) {
    return posta(Stream.of("import", "--mapping", mapping, "--to", proxy.url(), file), options);
  }

  Invocation replay(Object... options) {
    return posta(Stream.of("replay"), options);
  }

  List<Resource> find(String type, String identifier) {
    return server.search(type, Map.of("identifier", identifier));
  }

  String street(int patient) {
    List<Resource> found = find("Patient", run(patient));
    assertThat(found).hasSize(1);
    return ((Patient) found.get(0)).getAddressFirstRep().getLine().get(0).getValue();
  }

  /** How many requests so far have named the patient. */
  long requestsAbout(int patient) {
    return proxy.requests().stream().filter(r -> r.body().contains(run(patient))).count();
  }

  private Invocation posta(Stream<Object> command, Object... options) {
    return Invocation.posta(
        Stream.of(
                command,
                Stream.of("--data", data, TestDatabase.CHOSEN.option(data)),
                Stream.of(options))
            .flatMap(s -> s)
            .toArray());
  }

  @Override
  public void close() {
    proxy.close();
  }
}
