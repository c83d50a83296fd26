package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FhirServer;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Composition;
import org.hl7.fhir.r4.model.Composition.SectionComponent;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Observation.ObservationStatus;
import org.hl7.fhir.r4.model.PractitionerRole;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test has a patient and a facility of its own. Everyone is made up. */
class OutpatientSummaryIT {
  private static final Path SAMPLE = Path.of("testdata/samples/mn-outpatient-summary.csv");
  private static final AtomicInteger NUMBERS = new AtomicInteger(71_030_062);

  private final FhirServer server = FhirServer.connect(TestSandbox.url());
  private final String register = "ХХ" + NUMBERS.addAndGet(100);

  @TempDir Path folder;

  @Test
  void everySectionPointsAtEntriesOnTheServerAndASecondImportChangesNothing() throws IOException {
    deliver("mn/outpatient-summary", sample());

    Composition summary = firstSummary();
    assertThat(summary.getSection()).hasSize(15);
    assertThat(entries(summary.getSection()).map(this::read)).hasSize(23).doesNotContainNull();
    assertThat(((PractitionerRole) read(summary.getAuthorFirstRep())).getCodeFirstRep().getText())
        .isEqualTo("Их эмч");
    assertThat(summary.getSection().get(8).getText().getDivAsString()).contains("&lt;20 &amp; ");
    assertThat(about("Composition"))
        .extracting(one -> ((Composition) one).getAuthorFirstRep().getReference())
        .hasSize(2)
        .containsOnly(summary.getAuthorFirstRep().getReference());

    assertThat(deliver("mn/outpatient-summary", sample()).err()).contains("2 unchanged");
  }

  @Test
  void correctedRowRetiresTheEntryThatItReplaces() throws IOException {
    deliver("mn/outpatient-summary", sample());
    deliver("mn/outpatient-summary", sample().replace("61,5", "65,1").replace("13,2", "12,3"));

    assertThat(about("Observation").stream().map(Observation.class::cast))
        .filteredOn(one -> one.getStatus() == ObservationStatus.ENTEREDINERROR)
        .extracting(one -> one.getValueQuantity().getValue().toString())
        .containsExactlyInAnyOrder("61.5", "13.2");
    assertThat(firstSummary().getSection().get(7).getText().getDivAsString())
        .contains("65,1")
        .doesNotContain("61,5");
  }

  @Test
  void visitOfTheLogIsTheSummarysVisit() throws IOException {
    String second = sample().replaceAll("(?m)^S1,.*\n", "");
    assertThat(run("mn/outpatient-summary", second).err()).contains("error patient-unknown");
    deliver("mn/outpatient-summary", sample());

    deliver(
        "mn/encounters",
        "Үзлэгийн дугаар,Байгууллагын код,РД,Онош\nS2,F%s,%s,J00\n".formatted(register, register));
    deliver(
        "mn/outpatient-summary", second + "S2,F" + register + ",".repeat(22) + "Онош,,J00,,,,,\n");

    assertThat(about("Encounter")).hasSize(2);
    assertThat(about("Condition")).hasSize(4);
  }

  private String sample() throws IOException {
    return Files.readString(SAMPLE).replace("УБ88031562", register).replace("DEMO", "F" + register);
  }

  private Invocation run(String mapping, String rows) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "rows", ".csv"), rows);
    Path data = Files.createTempDirectory(folder, "data");
    return Invocation.posta(
        "import", "--mapping", mapping, "--to", server.baseUrl(), "--data", data, file);
  }

  private Invocation deliver(String mapping, String rows) throws IOException {
    Invocation run = run(mapping, rows);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private List<Resource> about(String type) {
    List<Resource> patients = server.search("Patient", Map.of("identifier", register));
    assertThat(patients).hasSize(1);
    return server.search(type, Map.of("subject", "Patient/" + patients.get(0).getIdPart()));
  }

  private Composition firstSummary() {
    return about("Composition").stream()
        .map(Composition.class::cast)
        .filter(one -> one.getDateElement().getValueAsString().startsWith("2024-04-04"))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Reference> entries(List<SectionComponent> sections) {
    return sections.stream()
        .flatMap(one -> Stream.concat(one.getEntry().stream(), entries(one.getSection())));
  }

  private Resource read(Reference reference) {
    String[] address = reference.getReference().split("/", -1);
    return server.search(address[0], Map.of("_id", address[1])).get(0);
  }
}
