package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FhirServer;
import dev.posta.national.cl.Run;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.hl7.fhir.r4.model.Composition;
import org.hl7.fhir.r4.model.Condition;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Immunization;
import org.hl7.fhir.r4.model.Medication;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Organization;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chile's clinical samples on the sandbox. Each test has a facility and a patient of its own. */
class ChileanClinicalIT {
  private final FhirServer server = FhirServer.connect(TestSandbox.url());
  private final int number = ThreadLocalRandom.current().nextInt(31_000_000, 32_000_000);
  private final String facility = "F" + number;
  private final String run = new Run(number).toString();

  @TempDir Path folder;

  @Test
  void formularyImportsOnceWithOneManufacturerForItsProducts() throws IOException {
    deliver("cl/medications", sample("medications.csv"));

    List<Medication> products = find(Medication.class, "identifier", local("medication") + "|");
    assertThat(products).hasSize(4);
    assertThat(products)
        .filteredOn(one -> "Laboratorio Inventado".equals(one.getManufacturer().getDisplay()))
        .extracting(one -> one.getManufacturer().getReference())
        .hasSize(2)
        .containsOnly(product("M-200").getManufacturer().getReference());
    assertThat(((Organization) read(product("M-200").getManufacturer())).getName())
        .isEqualTo("Laboratorio Inventado");
    assertThat(product("M-200").getIngredient()).hasSize(2);
    assertThat(deliver("cl/medications", sample("medications.csv"))).contains("4 unchanged");
  }

  @Test
  void summaryOfRowsPointsAtEntriesAndACorrectionRetiresTheWrongOne() throws IOException {
    String rows = sample("documents.csv");
    deliver("cl/documents", rows);

    assertThat(document("D-1").getSection())
        .flatExtracting(Composition.SectionComponent::getEntry)
        .extracting(entry -> read(entry).fhirType())
        .containsExactly(
            "Condition",
            "MedicationStatement",
            "AllergyIntolerance",
            "Observation",
            "Observation",
            "Observation");
    assertThat(deliver("cl/documents", rows)).contains("2 unchanged");

    deliver("cl/documents", rows.replace("68,5", "65,8"));

    assertThat(about(Observation.class))
        .filteredOn(one -> "Peso".equals(one.getCode().getText()))
        .extracting(one -> one.getValueQuantity().getValue() + " " + one.getStatus().toCode())
        .containsExactlyInAnyOrder("68.5 entered-in-error", "65.8 final");
  }

  @Test
  void summaryWithNoNameNeedsItsPatientOnTheServer() throws IOException {
    String nameless = sample("documents.csv").replace("Rosa Inés,Ficticia", ",");

    assertThat(importText("cl/documents", nameless).err()).contains(":2: error patient-unknown");
  }

  @Test
  void messageChangesTheStatusOfASummaryOrWithdrawsIt() throws IOException {
    String message = sample("documents.hl7");
    String header = message.substring(0, message.indexOf("OBX|"));
    assertThat(importText("cl/documents", header.replace("T02", "T03")).err())
        .contains("Composition.section", "1 rejected");
    deliver("cl/documents", message.replace("|AU\n", "|IP\n"));
    assertThat(document("E-501").getStatus().toCode()).isEqualTo("preliminary");

    deliver("cl/documents", header.replace("T02", "T03"));

    assertThat(document("E-501").getStatus().toCode()).isEqualTo("final");
    assertThat(document("E-501").getSection()).hasSize(7);
    assertThat(about(Condition.class)).singleElement().matches(one -> !one.hasVerificationStatus());
    assertThat(deliver("cl/documents", message)).contains("1 unchanged");

    deliver("cl/documents", header.replace("T02", "T11"));

    assertThat(document("E-501").getStatus().toCode()).isEqualTo("entered-in-error");
    assertThat(about(Condition.class))
        .extracting(one -> one.getVerificationStatus().getCodingFirstRep().getCode())
        .containsExactly("entered-in-error");
  }

  @Test
  void rejectedRowsAndMessagesAreReplayedUnderTheOneName() throws IOException {
    importText("cl/documents", sample("documents.csv").replace(facility, ""));
    String other = new Run(number + 1_000_000).toString();
    importText("cl/documents", sample("documents.hl7").replace(facility, "").replace(run, other));
    assertThat(find(Composition.class, "identifier", local("document") + "|")).isEmpty();

    Invocation.posta("replay", "--data", data(), "--set", "facility=" + facility);

    assertThat(find(Composition.class, "identifier", local("document") + "|"))
        .extracting(one -> one.getIdentifier().getValue())
        .containsExactlyInAnyOrder("D-1", "D-2", "E-501");
  }

  @Test
  void correctedResultTakesThePlaceOfTheFirstAndTheOthersStay() throws IOException {
    List<String> messages = List.of(sample("lab-results.hl7").split("(?=MSH\\|)"));
    deliver("cl/lab-results", messages.get(0));
    deliver("cl/lab-results", messages.get(1));
    deliver("cl/lab-results", sample("lab-results.hl7"));

    assertThat(about(Observation.class))
        .extracting(one -> one.getValueQuantity().getValue() + " " + one.getStatus().toCode())
        .containsExactlyInAnyOrder("182 final", "4.4 corrected");
    assertThat(about(DiagnosticReport.class))
        .singleElement()
        .satisfies(
            report -> {
              assertThat(report.getStatus().toCode()).isEqualTo("corrected");
              assertThat(report.getResult()).hasSize(2);
            });
  }

  @Test
  void dosesImportOnceAndADeletedOneIsEnteredInError() throws IOException {
    String message = sample("vaccinations.hl7");
    deliver("cl/vaccinations", message);
    assertThat(deliver("cl/vaccinations", message)).contains("1 unchanged");

    deliver("cl/vaccinations", message.replace("|CP|A", "|CP|D"));

    assertThat(about(Immunization.class))
        .extracting(one -> one.getVaccineCode().getText() + " " + one.getStatus().toCode())
        .containsExactlyInAnyOrder("Influenza entered-in-error", "Tres vírica not-done");
  }

  private String sample(String name) throws IOException {
    return Files.readString(Path.of("testdata/samples/cl-" + name))
        .replace("126704", facility)
        .replaceAll("3066000[1345]-.", run);
  }

  private Path data() {
    return folder.resolve("data");
  }

  private Invocation importText(String mapping, String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "in", ".txt"), text);
    return Invocation.posta(
        "import", "--mapping", mapping, "--to", server.baseUrl(), "--data", data(), file);
  }

  private String deliver(String mapping, String text) throws IOException {
    Invocation result = importText(mapping, text);
    assertThat(result.status()).as(result.err()).isZero();
    return result.err();
  }

  private String local(String kind) {
    return "urn:posta:cl:" + kind + ":" + facility;
  }

  private Medication product(String code) {
    return only(find(Medication.class, "identifier", local("medication") + "|" + code));
  }

  private Composition document(String code) {
    return only(find(Composition.class, "identifier", local("document") + "|" + code));
  }

  private <T extends Resource> List<T> about(Class<T> type) {
    Resource patient = only(server.search("Patient", Map.of("identifier", run)));
    return find(type, "patient", "Patient/" + patient.getIdPart());
  }

  private <T extends Resource> List<T> find(Class<T> type, String parameter, String value) {
    return server.search(type.getSimpleName(), Map.of(parameter, value)).stream()
        .map(type::cast)
        .toList();
  }

  private Resource read(Reference reference) {
    var id = reference.getReferenceElement();
    return only(server.search(id.getResourceType(), Map.of("_id", id.getIdPart())));
  }

  private static <T> T only(List<T> found) {
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
