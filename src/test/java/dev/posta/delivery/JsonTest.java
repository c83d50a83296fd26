package dev.posta.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.posta.guide.OfficialEdition;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<String> officialExamples() throws IOException {
    List<String> examples = new ArrayList<>();
    try (var tar =
        new TarArchiveInputStream(
            new GZIPInputStream(Files.newInputStream(OfficialEdition.V1_9.packageFile())))) {
      for (var file = tar.getNextEntry(); file != null; file = tar.getNextEntry()) {
        if (file.getName().matches("package/example/\\w.*\\.json")) {
          examples.add(new String(tar.readAllBytes(), UTF_8));
        }
      }
    }
    return examples;
  }

  @ParameterizedTest(name = "example {index}")
  @Tag("reference")
  @MethodSource("officialExamples")
  void writesWhatHapiWrites(String example) throws IOException {
    Resource resource = Json.parse(example);
    var hapi = FhirContext.forR4Cached().newJsonParser().setStripVersionsFromReferences(false);
    hapi.setOverrideResourceIdWithBundleEntryFullUrl(false);

    assertThat(JSON.readTree(Json.of(resource)))
        .isEqualTo(JSON.readTree(hapi.encodeResourceToString(resource)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        {"resourceType": "Patient", "id": "a.1",
         "text": {"status": "additional", "div": "<div xmlns=\\"http://www.w3.org/1999/xhtml\\">a &lt; b</div>"},
         "contained": [{"resourceType": "Organization", "id": "o", "name": "Ө \\" \\\\ \\n 😀"}],
         "name": [{"given": ["Ana", null], "_given": [null, {"extension": [{"url": "urn:x", "valueCode": "y"}]}]}],
         "_gender": {"extension": [{"url": "urn:x", "valueDecimal": 1.50}]},
         "birthDate": "1983-03", "deceasedDateTime": "2024-04-06T23:30:00.5-04:00",
         "managingOrganization": {"reference": "#o"},
         "generalPractitioner": [{"reference": "Practitioner/1/_history/2"}]}\
        """,
        """
        {"resourceType": "Encounter", "id": "7", "meta": {"tag": [{"code": "t"}], "profile": ["urn:p"]},
         "status": "in-progress", "class": {"code": "IMP"}, "length": {"value": 2, "unit": "d"}}\
        """
      })
  void whatAServerSentGoesBackAsItWas(String sent) throws IOException {
    Resource resource = Json.parse(sent);
    String id = resource.getIdPart();

    assertThat(JSON.readTree(Content.ofStored(resource).json(id))).isEqualTo(JSON.readTree(sent));
  }
}
