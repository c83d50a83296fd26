package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FhirServer;
import dev.posta.guide.Guide;
import dev.posta.mapping.result.Key;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hl7.fhir.r4.model.CanonicalType;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The AuditEvent and the Provenance reach the server, under the profiles that the guide has. */
class TrailUnderEveryGuideIT {
  private static final String CORE = "https://hl7chile.cl/fhir/ig/clcore";
  private static final Map<String, String> CANONICALS =
      Map.of(
          "cl-core-1.9", CORE,
          "cl-core-1.9.2", CORE,
          "cl-core-1.9.4", CORE,
          "cl-core-2.0", CORE + "2",
          "falp-0.1", CORE,
          "falp-1.0", CORE);
  private static final String MAPPING =
      """
      format: 1
      source: table
      guide: r4
      columns:
        serial: {required: true}
      resources:
        device:
          profile: Device
          key: identifier
          set:
            identifier: {system: 'urn:test:serial', value: $serial}
      """;

  @TempDir Path folder;
  private final FhirServer server = FhirServer.at(TestSandbox.url());

  static List<String> guides() {
    return Guide.shipped();
  }

  @ParameterizedTest
  @MethodSource("guides")
  void importLeavesBoth(String guide) throws IOException {
    String serial = UUID.randomUUID().toString();
    Path mapping = Files.writeString(folder.resolve("devices.yaml"), MAPPING);
    Path rows = Files.writeString(folder.resolve("devices.csv"), "serial\n" + serial + "\n");

    try (var proxy = new FaultProxy(TestSandbox.url())) {
      Invocation run =
          Invocation.posta(
              "import",
              "--mapping=" + mapping,
              "--guide=" + guide,
              "--set=provenance=on",
              "--to=" + proxy.url(),
              "--data=" + folder.resolve("data"),
              rows);

      assertThat(run.err()).contains("1 delivered").doesNotContain("audit-failed");
      List<Resource> events =
          proxy.requests().stream()
              .map(FaultProxy.Request::path)
              .filter(path -> path.contains("/AuditEvent/"))
              .map(path -> path.substring(path.lastIndexOf('/') + 1))
              .flatMap(id -> server.search("AuditEvent", Map.of("_id", id)).stream())
              .toList();
      assertOne(events, guide, "AuditEventCl");
    }
    String device = server.search("Device", new Key("urn:test:serial", serial)).get(0).getIdPart();
    assertOne(
        server.search("Provenance", Map.of("target", "Device/" + device)), guide, "ProvenanceCl");
  }

  private static void assertOne(List<Resource> found, String guide, String profile) {
    assertThat(found).hasSize(1);
    assertThat(found.get(0).getMeta().getProfile())
        .extracting(CanonicalType::getValue)
        .isEqualTo(
            CANONICALS.containsKey(guide)
                ? List.of(CANONICALS.get(guide) + "/StructureDefinition/" + profile)
                : List.of());
  }
}
