package dev.posta.cli;

import static dev.posta.cli.Invocation.posta;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.pipeline.MadeUpPatients;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final Path PATIENTS = Path.of("testdata/basic/cl-pacientes.csv");
  private static final Path DOCTORS = Path.of("testdata/basic/cl-prestadores.csv");

  @TempDir Path folder;

  @Test
  void bundlesGoToStdoutInOrderAndProblemsToStderr() {
    Invocation run = posta("convert", "--mapping", "cl/patients", PATIENTS);

    List<String> bundles = run.out().lines().toList();
    assertThat(bundles).hasSize(5).allMatch(line -> line.contains("\"type\":\"transaction\""));
    assertThat(bundles.get(0)).contains("30000001-0", "Muñoz");
    assertThat(bundles.get(4)).contains("PP1234567");
    assertThat(run.err())
        .contains(PATIENTS + ":7: error run-check-digit: ")
        .endsWith("6 records read: 5 delivered, 1 rejected\n")
        .doesNotContain("30000004", "Díaz", "\r");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void dashReadsStdin() throws IOException {
    Invocation run =
        Invocation.withInput(
            Files.readString(DOCTORS), "convert", "--mapping", "cl/practitioners", "-");

    assertThat(run.out()).hasLineCount(2).contains("Iván");
    assertThat(run.status()).isZero();
  }

  @Test
  void outWritesBulkFilesAndASecondRunLeavesNoneOfTheFirsts() throws IOException {
    Invocation run = posta("convert", "--mapping", "cl/patients", "--out", folder, PATIENTS);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("report in " + folder);
    assertThat(Files.readAllLines(folder.resolve("Patient.ndjson"))).hasSize(5);

    posta("convert", "--mapping", "cl/practitioners", "--out", folder, DOCTORS);

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "Practitioner.ndjson", "problems.csv", "report.html", "report.json");
  }

  @Test
  void missingFileStopsTheRunBeforeAnythingIsWritten() {
    Path out = folder.resolve("out");

    posta("convert", "--mapping", "cl/patients", "--out", out, PATIENTS, "absent.csv");

    assertThat(out).doesNotExist();
  }

  @Test
  void afterTwentyProblemsOfACodeOnlyACountIsPrinted() throws IOException {
    Path file = MadeUpPatients.write(folder.resolve("a.csv"), 31_000_001, 23, row -> true);

    Invocation capped = posta("convert", "--mapping", "cl/patients", file);
    Invocation all = posta("convert", "--mapping", "cl/patients", "--all-problems", file);

    assertThat(capped.err().lines().filter(line -> line.contains(": error "))).hasSize(20);
    assertThat(capped.err()).contains("3 more run-check-digit not shown, 23 in all");
    assertThat(all.err().lines().filter(line -> line.contains(": error "))).hasSize(23);
  }

  @Test
  void terminalShowsProgressAndErasesIt() {
    Invocation run = Invocation.onTerminal("convert", "--mapping", "cl/practitioners", DOCTORS);

    assertThat(run.err())
        .contains("100%", "2/2 records", "records/s")
        .endsWith("\r\u001b[K2 records read: 2 delivered\n");
  }

  @Test
  void fullDiskUnderStdoutIsAnError() {
    var full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    var err = new ByteArrayOutputStream();
    var terminal = Terminal.of(InputStream.nullInputStream(), full, err, 0);

    int status =
        Posta.run(
            terminal, Map.of(), "convert", "--mapping", "cl/practitioners", DOCTORS.toString());

    assertThat(err.toString(UTF_8)).contains("error output-failed", "No space left", "2 waiting");
    assertThat(status).isEqualTo(2);
  }
}
