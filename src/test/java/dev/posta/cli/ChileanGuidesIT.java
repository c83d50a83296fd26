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
import java.util.stream.IntStream;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.PractitionerRole;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site that changes its guide, on a server that has what it sent before. */
class ChileanGuidesIT {
  private final FhirServer server = FhirServer.connect(TestSandbox.url());

  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void open() {
    site = new Site(folder);
  }

  @AfterEach
  void close() {
    site.close();
  }

  @Test
  void patientAndAllergiesSurviveEveryChangeOfGuide() throws IOException {
    // With no record number, the RUN alone must find the patient.
    Path message = site.file(own("adt").replaceFirst("F6001[^~]*~", ""));
    importAs("cl-core-1.9", "adt", message);
    String id = only(patients()).getIdPart();

    for (String guide :
        List.of(
            "cl-core-2.0",
            "cl-core-1.8",
            "falp-1.0",
            "cl-core-1.9.4",
            "cl-core-2.0",
            "cl-core-1.9")) {
      importAs(guide, "adt", message);

      Patient patient = (Patient) only(patients());
      assertThat(patient.getIdPart()).as(guide).isEqualTo(id);
      assertThat(only(patient.getIdentifier()).getValue())
          .isEqualTo(guide.equals("cl-core-2.0") ? body(site.run(1)) : site.run(1));
      assertThat(patient.getContact()).as(guide).hasSize(1);
      assertThat(search("AllergyIntolerance", "patient", id)).as(guide).hasSize(2);
      assertThat(search("Encounter", "subject", "Patient/" + id)).as(guide).hasSize(1);
    }
  }

  @Test
  void digitsOfARunAreNotAShorterRunWithoutItsHyphen() throws IOException {
    // These digits are also a seven-digit RUN followed by its check digit.
    String run =
        IntStream.range(0, 100)
            .mapToObj(site::run)
            .filter(
                one -> new Run(Integer.parseInt(one.substring(0, 7))).checkDigit() == one.charAt(7))
            .findFirst()
            .orElseThrow();
    Path stranger =
        Files.writeString(
            folder.resolve("other-software.yaml"),
            """
            extends: cl/patients
            resources: {patient: {set: {identifier (run): {block: definitive-run, with: {run: $run}, value: $run.body}}}}
            """);
    Path row = site.file(Site.PATIENTS + run + ";Inés;Ñancupil;F;24-03-1983;Prat 1\n");
    assertThat(site.importFile(stranger, row).status()).isZero();

    assertThat(site.importFile("cl/patients", row).status()).isZero();

    assertThat(site.find("Patient", body(run))).hasSize(1);
    assertThat(site.find("Patient", run)).hasSize(1);
  }

  @Test
  void staffAndRemoteEncountersArriveOnceUnderAnyGuide() throws IOException {
    Path staff = site.file(own("staff"));
    Path visits = site.file(own("remote-encounters"));
    importAs("cl-core-2.0", "patients", site.file(own("patients")));
    for (String guide : List.of("cl-core-1.8", "cl-core-1.9")) {
      importAs(guide, "staff", staff);
      importAs(guide, "remote-encounters", visits);
    }

    String doctor = "Practitioner/" + only(site.find("Practitioner", site.run(3))).getIdPart();
    String nurse = only(site.find("Practitioner", site.run(4))).getIdPart();
    var role = (PractitionerRole) only(search("PractitionerRole", "practitioner", doctor));
    var ended = (PractitionerRole) only(search("PractitionerRole", "practitioner", nurse));
    assertThat(role.getActive()).isTrue();
    assertThat(role.getLocationFirstRep().getReference()).startsWith("Location/");
    assertThat(ended.getActive()).isFalse();
    assertThat(ended.getCodeFirstRep().getText()).isEqualTo("Enfermero");
    assertThat(search("Encounter", "subject", "Patient/" + only(patients()).getIdPart()))
        .extracting(
            one -> ((Encounter) one).getParticipantFirstRep().getIndividual().getReference())
        .containsExactly(doctor, doctor);
  }

  /** A sample, with RUNs and a facility that no other test has. */
  private String own(String mapping) throws IOException {
    String text = Files.readString(ChileanGuidesTest.sample(mapping));
    for (int person = 1; person <= 4; person++) {
      text = text.replace(new Run(30_000_600 + person).toString(), site.run(person));
    }
    String unique = body(site.run(0));
    return text.replace("126704", unique)
        .replace("AR445566", "AR" + unique)
        .replace("700603", unique);
  }

  private void importAs(String guide, String mapping, Path file) {
    Invocation run = site.importFile("cl/" + mapping, file, "--guide", guide);
    assertThat(run.status()).as(guide + ": " + run.err()).isZero();
  }

  private List<Resource> patients() {
    return site.find("Patient", site.run(1) + "," + body(site.run(1)));
  }

  private List<Resource> search(String type, String parameter, String value) {
    return server.search(type, Map.of(parameter, value));
  }

  private static String body(String run) {
    return run.substring(0, run.indexOf('-'));
  }

  private static <T> T only(List<T> items) {
    assertThat(items).hasSize(1);
    return items.get(0);
  }
}
