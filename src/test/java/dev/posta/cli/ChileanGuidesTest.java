package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One source and one mapping under each Chilean guide. */
class ChileanGuidesTest {
  static final List<String> GUIDES =
      List.of("cl-core-1.9", "cl-core-1.9.4", "cl-core-1.8", "cl-core-2.0", "falp-0.1", "falp-1.0");
  private static final Map<String, String> SAMPLES =
      Map.of(
          "patients", "samples/cl-patients.csv",
          "practitioners", "samples/cl-practitioners.csv",
          "establishments", "demo/cl-establecimientos.csv",
          "encounters", "basic/cl-atenciones.csv",
          "remote-encounters", "samples/cl-remote-encounters.csv",
          "adt", "samples/cl-adt.hl7",
          "staff", "samples/cl-staff.hl7");
  private static final Map<String, Invocation> CONVERTED = new ConcurrentHashMap<>();

  static Stream<Arguments> pairs() {
    return GUIDES.stream()
        .flatMap(guide -> SAMPLES.keySet().stream().sorted().map(m -> Arguments.of(guide, m)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void everyMappingTakesItsSampleUnderEveryGuide(String guide, String mapping) {
    Invocation run = converted(guide, mapping);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isNotBlank();
    assertThat(run.err()).doesNotContain("warning mapping-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cl-core-1.9   | patients | Patient.identifier.type.coding.code | 01 05 12 03 04 09
          cl-core-1.8   | patients | Patient.identifier.type.coding.code | 01 04 MR 02 03
          cl-core-1.8   | patients | Patient.identifier.type.text | NIC
          cl-core-2.0   | patients | Patient.identifier.type.coding.code | 1 4 12 2 3 09
          cl-core-2.0   | adt      | Patient.identifier.value | 30000601 F6001
          cl-core-2.0   | adt      | Patient.identifier.extension.valueString | 9
          cl-core-1.9   | patients | Patient.extension.valueCodeableConcept.coding.code | 3 032
          cl-core-1.8   | patients | Patient.extension.valueCodeableConcept.coding.code | 032
          cl-core-2.0   | patients | Patient.extension.valueCodeableConcept.coding.code | 4 32
          falp-1.0      | adt      | Patient.extension.valueCodeableConcept.coding.code | 032 1 032
          cl-core-1.9.4 | adt      | Patient.extension.valueCodeableConcept.coding.system | urn:iso:std:iso:3166
          cl-core-1.9.4 | patients | Patient.communication.language.coding.code | es
          cl-core-1.9.4 | patients | Patient.communication.language.coding.system | urn:ietf:bcp:47
          cl-core-1.9   | patients | Patient.address._district.extension.valueCodeableConcept.coding.code | 113
          cl-core-2.0   | patients | Patient.address._district.extension.valueCodeableConcept.coding.code | 112
          falp-0.1      | patients | Patient.meta.profile | https://FALP.cl/StructureDefinition/Paciente
          falp-0.1      | adt      | Patient.contact.name.given | Rosa_Elena
          cl-core-1.8   | adt      | Encounter.meta.profile |
          cl-core-1.8   | adt      | Encounter.participant.individual.identifier.value | 30000603-5
          cl-core-1.8   | adt      | Practitioner.identifier.value |
          cl-core-1.8   | adt      | Condition.meta.profile |
          cl-core-1.8   | practitioners | Practitioner.identifier.use | official secondary secondary secondary
          cl-core-2.0   | practitioners | Practitioner.identifier.type.coding.code | 1 13 4 14
          falp-1.0      | practitioners | Practitioner.extension.valueString | Salud_Pública
          falp-1.0      | practitioners | Practitioner.extension.valueCodeableConcept.coding.code | 068
          cl-core-1.8   | establishments | Organization.address.country | 152
          cl-core-1.8   | staff    | PractitionerRole.specialty.coding.code | 47 03
          cl-core-2.0   | encounters | Encounter.subject.identifier.value | 30000001 30000007 30000003
          cl-core-1.9   | remote-encounters | Encounter.serviceType.coding.code | derm nedINTA
          cl-core-1.9.4 | remote-encounters | Encounter.serviceType.coding.code | derm medINTA
          """)
  void eachGuideGetsItsOwnCodes(String guide, String mapping, String path, String expected)
      throws IOException {
    List<String> found = new ArrayList<>();
    for (String bundle : converted(guide, mapping).out().lines().toList()) {
      for (JsonNode entry : new ObjectMapper().readTree(bundle).path("entry")) {
        JsonNode resource = entry.path("resource");
        List<String> steps = List.of(path.split("\\.", -1));
        if (resource.path("resourceType").asText().equals(steps.get(0))) {
          collect(resource, steps.subList(1, steps.size()), found);
        }
      }
    }

    assertThat(found).containsExactly(expected == null ? new String[0] : expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cl-core-1.8 | patients | ;Madre;            | ;;      | contact[0].relationship | TUTOR_RELACION
          cl-core-1.8 | patients | ;Vidal;            | ;;      | family.extension     | TUTOR_SEGUNDO_APELLIDO
          cl-core-1.8 | patients | 30000602-7;Rosa    | ;Rosa   | IdContacto           | TUTOR_RUN
          cl-core-1.8 | patients | 17-04-2008         | ''      | birthDate            | FECHA_NACIMIENTO
          falp-0.1    | patients | Argentina          | ''      | Nacionalidad         | NACIONALIDAD
          falp-0.1    | patients | ;M;                | ;;      | Sexobiologico        | SEXO
          falp-0.1    | patients | 987650021          | ''      | contact[0].telecom | TUTOR_TELEFONO
          falp-0.1    | patients | Cochrane           | ''      | address[0].city | COMUNA
          falp-1.0    | adt      | NK1                | ZK1     | Patient.contact      | NK1
          falp-1.0    | adt      | ARG                | ''      | Nacionalidad         | PID-28
          cl-core-1.8 | adt      | 30000602-7^^^RUN^NNCHL | ''  | IdContacto           | NK1-33
          cl-core-1.8 | staff    | 19810828           | ''      | birthDate            | STF-6
          cl-core-1.8 | practitioners | 30000603-5    | ''      | identifier           | RUN
          falp-1.0    | practitioners | Valparaíso    | ''      | address[0].state | COMUNA
          cl-core-1.8 | remote-encounters | Palpitaciones | ''  | reasonCode[0].text | MOTIVO_CONSULTA
          cl-core-1.8 | remote-encounters | INTA;3;   | INTA;;  | especialidad         | ESPECIALIDAD
          cl-core-1.8 | remote-encounters | 987650021;ro@example.org | ; | contact     | PARTICIPANTE_TELEFONO
          """)
  void stricterGuideNamesTheMissingElementAndItsSource(
      String guide,
      String mapping,
      String text,
      String without,
      String element,
      String source,
      @TempDir Path folder)
      throws IOException {
    Path sample = sample(mapping);
    Path file = folder.resolve(sample.getFileName().toString());
    Files.writeString(file, Files.readString(sample).replace(text, without));

    Invocation run = convert(guide, mapping, file);

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err().lines())
        .anySatisfy(line -> assertThat(line).contains(" error ", element, source));
  }

  private static void collect(JsonNode node, List<String> steps, List<String> found) {
    if (node.isArray()) {
      node.forEach(item -> collect(item, steps, found));
    } else if (!steps.isEmpty()) {
      collect(node.path(steps.get(0)), steps.subList(1, steps.size()), found);
    } else if (!node.isMissingNode()) {
      found.add(node.asText().replace(' ', '_'));
    }
  }

  static Path sample(String mapping) {
    return Path.of("testdata/" + SAMPLES.get(mapping));
  }

  private static Invocation converted(String guide, String mapping) {
    return CONVERTED.computeIfAbsent(
        guide + " " + mapping, unused -> convert(guide, mapping, sample(mapping)));
  }

  private static Invocation convert(String guide, String mapping, Path file) {
    return Invocation.posta("convert", "--mapping", "cl/" + mapping, "--guide", guide, file);
  }
}
