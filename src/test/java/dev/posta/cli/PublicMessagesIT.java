package dev.posta.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.ReferenceFiles;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** r4/v2 on messages that others wrote. docs/hl7v2.md lists those that it rejects. */
@Tag("reference")
class PublicMessagesIT {
  private static final Pattern ERROR = Pattern.compile("([^/\\s]+)\\.hl7:\\d+: error ([a-z-]+):");
  private static final List<String> UNIDENTIFIED =
      Stream.of("R22-01", "R22-02", "R23-01", "R23-02", "R24-01", "R24-02")
          .map(name -> "OUL-" + name + " key-missing")
          .toList();

  @TempDir Path folder;

  @Test
  void allThatNameAPatientPassHapisValidator() throws IOException {
    Invocation run = posta(samples(), "convert", "--validator", "reference");

    assertThat(errors(run)).as(run.err()).isEqualTo(UNIDENTIFIED);
    assertThat(run.out().lines()).hasSize(141);
  }

  /** Unrelated samples share numbers, so each gets a segment that names a namespace of its own. */
  @Test
  void theSandboxTakesThem() throws IOException {
    List<Path> copies = new ArrayList<>();
    for (Path sample : samples()) {
      String message = Files.readString(sample, ISO_8859_1).stripTrailing();
      String own = "\rZNS|urn:test:" + UUID.randomUUID() + ":\r";
      copies.add(
          Files.writeString(folder.resolve(sample.getFileName()), message + own, ISO_8859_1));
    }

    Invocation run =
        posta(
            copies,
            "import",
            "--set",
            "v2-namespace=$ZNS-1",
            "--to",
            TestSandbox.url(),
            "--data",
            folder.resolve("data"));

    assertThat(errors(run)).as(run.err()).isEqualTo(UNIDENTIFIED);
    assertThat(run.err()).contains("147 records read").doesNotContain("waiting", "skipped");
  }

  @Test
  void admissionHasTheValuesOfHl7sTables() throws IOException {
    Files.copy(ReferenceFiles.get("hl7v2/hl7-v2-to-fhir/ADT_A01.hl7"), tests().resolve("a.hl7"));
    Files.copy(
        Path.of("src/test/resources/dev/posta/cli/public-admission.test.yaml"),
        tests().resolve("a.test.yaml"));
    Path site = Files.writeString(folder.resolve("site.yaml"), "format: 1\nextends: r4/v2\n");

    Invocation run = Invocation.posta("test", site);

    assertThat(run.out() + run.err()).contains("1 passed, 0 failed");
  }

  private Path tests() throws IOException {
    return Files.createDirectories(folder.resolve("tests/site"));
  }

  private static Invocation posta(List<Path> files, Object... command) {
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(List.of("--mapping", "r4/v2", "--set", "zone=UTC", "--all-problems"));
    args.addAll(files);
    return Invocation.posta(args.toArray());
  }

  private static List<String> errors(Invocation run) {
    return ERROR.matcher(run.err()).results().map(m -> m.group(1) + " " + m.group(2)).toList();
  }

  private static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.walk(ReferenceFiles.get("hl7v2"))) {
      return files.filter(file -> file.toString().endsWith(".hl7")).sorted().toList();
    }
  }
}
