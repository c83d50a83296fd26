package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.posta.ReferenceFiles;
import dev.posta.delivery.FhirServer;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hl7.fhir.r4.model.DocumentReference;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class V2OrdersIT {
  /** A message, the first resource of a type that it makes, and values from HL7's tables. */
  private static final String EXPECTED =
      """
      hl7-v2-to-fhir/ORU_R01 DiagnosticReport status=final code/coding/0/code=51523-9 issued=2015-06-01T18:11:00+00:00
      hl7-v2-to-fhir/ORU_R01 Observation valueQuantity/value=3.9 valueQuantity/unit=kU/L interpretation/0/coding/0/code=A referenceRange/0/text=<0.10
      hl7-v2-to-fhir/VXU_V04 Immunization status=completed lotNumber=315841 doseQuantity/code=mL site/coding/0/code=RD expirationDate=2015-12-16
      hl7-v2-to-fhir/SIU_S12 Appointment identifier/0/value=1209 identifier/1/value=13030 minutesDuration=15 start=2015-06-13T14:00:00+00:00
      hl7-v2-to-fhir/ORM_O01 ServiceRequest status=active intent=order priority=routine authoredOn=2015-06-01T16:10:00+00:00
      hl7-v2-to-fhir/OML_O21 ServiceRequest identifier/0/value=ORD777888 requisition/value=GORD874244 code/coding/0/system=http://loinc.org
      microsoft/messages/OMG-O19-01 ServiceRequest status=on-hold code/coding/0/code=57698-3
      microsoft/messages/MDM-T02-01 DocumentReference status=current docStatus=final type/coding/0/code=DI date=2008-01-31T16:00:00+02:15
      microsoft/messages/RDE-O11-02 MedicationRequest medicationCodeableConcept/coding/0/code=0143963401 dosageInstruction/0/doseAndRate/0/doseQuantity/value=5 dosageInstruction/0/route/coding/0/code=IVINJ
      """;

  private final FhirServer server = FhirServer.connect(TestSandbox.url());
  private final String sender = "S" + Math.abs((long) UUID.randomUUID().hashCode());

  @TempDir Path folder;

  @Test
  @Tag("reference")
  void publicMessagesGiveTheValuesOfHl7sTables() throws IOException {
    List<String[]> rows = EXPECTED.lines().map(line -> line.split(" ", -1)).toList();
    List<Object> command =
        new ArrayList<>(List.of("convert", "--mapping", "r4/v2", "--set", "zone=UTC"));
    for (int i = 0; i < rows.size(); i++) {
      Path message = ReferenceFiles.get("hl7v2/" + rows.get(i)[0] + ".hl7");
      command.add(Files.copy(message, folder.resolve(i + ".hl7")));
    }
    List<String> bundles = Invocation.posta(command.toArray()).out().lines().toList();

    assertThat(bundles).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      JsonNode resource =
          new ObjectMapper()
              .readTree(bundles.get(i)).findValues("resource").stream()
                  .filter(one -> one.path("resourceType").asText().equals(row[1]))
                  .findFirst()
                  .orElseThrow();
      for (String pair : List.of(row).subList(2, row.length)) {
        String path = pair.substring(0, pair.indexOf('='));
        assertThat(path + "=" + resource.at("/" + path).asText()).as(row[0]).isEqualTo(pair);
      }
    }
  }

  @Test
  void correctionsUpdateAndReusedNumbersDoNot() throws IOException {
    String result = "OBR|1||F1|CHEM|||%s\nOBX|1|NM|K||%s||||||%s";
    send(
        message("ORU^R01", "A17", result.formatted("202403100800", "4", "P")),
        message("ORU^R01", "A17", result.formatted("202403100800", "5", "C")),
        message("ORU^R01", "A17", result.formatted("202403110800", "6", "P")),
        message("ORU^R01", "A17", result.formatted("202403110800", "", "U")),
        message("ORU^R01", "B29", result.formatted("202403100800", "7", "F")),
        message("ORM^O01", "A17", "ORC|NW|P1\nOBR|1|||K\nOBR|2|||NA"),
        message("ORM^O01", "A17", "ORC|CA|P1|F9\nOBR|1|||NA"),
        message("MDM^T02", "A17", "TXA|1|DS||||||||||DOC1\nOBX|1|TX|N||Text"),
        message("MDM^T11", "A17", "TXA|1|DS||||||||||DOC1"));

    assertThat(found(Observation.class, "A17"))
        .map(one -> one.getValueQuantity().getValue() + " " + one.getStatus().toCode())
        .containsExactlyInAnyOrder("5 corrected", "6 final");
    assertThat(found(Observation.class, "B29")).hasSize(1);
    assertThat(found(ServiceRequest.class, "A17"))
        .map(one -> one.getCode().getCodingFirstRep().getCode() + " " + one.getStatus().toCode())
        .containsExactlyInAnyOrder("K active", "NA revoked");
    assertThat(found(DocumentReference.class, "A17"))
        .map(
            one ->
                one.getStatus().toCode()
                    + " "
                    + one.getContentFirstRep().getAttachment().getDataElement().getValueAsString())
        .containsExactly("entered-in-error VGV4dA==");
  }

  private String message(String type, String patient, String body) {
    return "MSH|^~\\&|LAB|%s|||202403121200||%s|%s|P|2.5\nPID|1||%s^^^^MR||Madeup^Ana\n%s\n"
        .formatted(sender, type, UUID.randomUUID(), patient, body);
  }

  private void send(String... messages) throws IOException {
    Path file = Files.writeString(folder.resolve("in.hl7"), String.join("", messages));
    Invocation run =
        Invocation.posta(
            "import",
            "--mapping",
            "r4/v2",
            "--to",
            server.baseUrl(),
            "--set",
            "zone=UTC",
            "--data",
            folder.resolve("data"),
            "--out",
            folder.resolve("out"),
            file);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private <T> List<T> found(Class<T> type, String patient) {
    String key = "urn:posta:v2:" + sender + "|" + patient;
    String id = server.search("Patient", Map.of("identifier", key)).get(0).getIdPart();
    return server.search(type.getSimpleName(), Map.of("subject", "Patient/" + id)).stream()
        .map(type::cast)
        .toList();
  }
}
