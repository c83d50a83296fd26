package dev.posta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** r4/v2's ADT resources on a real server. All patients here are made up. */
class PlainMessagesIT {
  private final HttpClient http = HttpClient.newHttpClient();
  private final String namespace = "urn:test:" + UUID.randomUUID() + ":";

  @TempDir Path folder;

  @Test
  void admissionImportsOnceAndAMergeRetiresTheOldPatient() throws Exception {
    String admission =
        Files.readString(Path.of("testdata/samples/r4-v2.hl7")).replace("&2.999.1.1&ISO", "");
    assertThat(importInto("first", admission)).contains("1 delivered");
    assertThat(importInto("second", admission)).contains("1 unchanged");
    Encounter visit = (Encounter) only("Encounter", "NORTH:VN|V1");
    assertThat(visit.getSubject().getReference()).isEqualTo("Patient/" + patient(100).getIdPart());
    assertThat(visit.getDiagnosis()).hasSize(1);

    importInto("first", message("A40", "PID|1||200\rMRG|100"));

    assertThat(patient(100).getActive()).isFalse();
    assertThat(patient(200).getLinkFirstRep().getOther().getReference())
        .isEqualTo("Patient/" + patient(100).getIdPart());
  }

  @Test
  void bundlesCorrectANumberAndNeverOverwriteAMergedPatient() throws Exception {
    post(message("A28", "PID|1||1||Sample^Ada"));
    String id = patient(1).getIdPart();

    post(message("A47", "PID|1||2||Sample^Ada\rMRG|1"));
    assertThat(patient(2).getIdPart()).isEqualTo(id);

    post(message("A40", "PID|1||3||Sample^Ada\rMRG|2"));
    assertThat(patient(3).getLinkFirstRep().getOther().getReference()).isEqualTo("Patient/" + id);
    assertThat(patient(2).getNameFirstRep().getFamily()).isEqualTo("Sample");
  }

  private static String message(String event, String segments) {
    return "MSH|^~\\&|HIS|NORTH|||20240311||ADT^" + event + "|" + event + "|P|2.5\r" + segments;
  }

  private String importInto(String data, String message) throws IOException {
    return posta(message, "import", "--to", TestSandbox.url(), "--data", folder.resolve(data))
        .err();
  }

  private void post(String message) throws IOException, InterruptedException {
    send(
        HttpRequest.newBuilder(URI.create(TestSandbox.url()))
            .header("Content-Type", "application/fhir+json")
            .POST(HttpRequest.BodyPublishers.ofString(posta(message, "convert").out())));
  }

  private Invocation posta(String message, Object... command) throws IOException {
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(List.of("--mapping", "r4/v2", "--set", "zone=UTC"));
    args.addAll(List.of("--set", "v2-namespace=" + namespace));
    args.add(Files.writeString(folder.resolve("message.hl7"), message));
    Invocation run = Invocation.posta(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private Patient patient(int number) throws IOException, InterruptedException {
    return (Patient) only("Patient", "NORTH|" + number);
  }

  private Resource only(String type, String key) throws IOException, InterruptedException {
    String query = "/" + type + "?identifier=" + URLEncoder.encode(namespace + key, UTF_8);
    Bundle found =
        send(
            HttpRequest.newBuilder(URI.create(TestSandbox.url() + query))
                .header("Cache-Control", "no-cache"));
    assertThat(found.getEntry()).hasSize(1);
    return found.getEntryFirstRep().getResource();
  }

  private Bundle send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(
            request.header("Accept", "application/fhir+json").build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return FhirContext.forR4Cached().newJsonParser().parseResource(Bundle.class, response.body());
  }
}
