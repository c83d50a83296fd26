package dev.posta.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FhirServer;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.r4.model.Resource;

/**
 * Made-up patients under one doctor. At each step every one moves house and has a visit. All
 * messages bear one time, so only their order can decide, and a patient's two numbers take turns at
 * coming first, so that they go to different partitions.
 */
final class Stays {
  private static final Pattern STEP = Pattern.compile("Paso (\\d+)");

  private final String surname = new Ward().surname();
  private final String doctor = MadeUpPatients.run(39_000_000 + new Random().nextInt(900_000));
  private final int patients;
  private int steps;

  Stays(int patients) {
    this.patients = patients;
  }

  /** The messages of so many further steps. */
  List<String> steps(int more) {
    List<String> messages = new ArrayList<>();
    for (int patient = 0; patient < patients; patient++) {
      for (int step = steps; step < steps + more; step++) {
        messages.add(message(patient, step));
      }
    }
    steps += more;
    return messages;
  }

  void assertEachStepOnceAndInOrder() throws IOException {
    List<Resource> found = search("Patient", "family");
    assertThat(found).hasSize(patients);
    for (Resource patient : found) {
      assertThat(addressesNewestFirst(patient))
          .startsWith(steps - 1)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
    List<Resource> visits = search("Encounter", "subject:Patient.family");
    assertThat(visits)
        .map(visit -> ((Encounter) visit).getIdentifierFirstRep().getValue())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, patients * steps)
                .mapToObj(n -> visit(n / steps, n % steps))
                .toList());
    assertThat(visits).map(visit -> visit.getMeta().getVersionId()).containsOnly("1");
    assertThat(search("Practitioner", "family")).hasSize(1);
  }

  private String message(int patient, int step) {
    String one = "%s-%s^^^HOSP^MR".formatted(surname, 1000 + patient);
    String other = "%s-%s^^^CLINIC^MR".formatted(surname, 5000 + patient);
    return """
    MSH|^~\\&|HIS|HOSP|POSTA|HUB|20240310083000||ADT^A01^ADT_A01|%1$s|P|2.5.1||||||UNICODE UTF-8
    EVN|A01|20240310083000
    PID|1||%3$s||%2$s^Inés|Ibáñez|19920814|F|||Paso %4$s^^Providencia^RM^^CL
    PV1|1|I|MED^201^A||||%5$s^%2$s^Paula^^^^^^RUN||||||||||||%1$s^^^HOSP^VN%6$s20240310083000
    """
        .formatted(
            visit(patient, step),
            surname,
            step % 2 == 0 ? one + "~" + other : other + "~" + one,
            step,
            doctor,
            "|".repeat(25))
        .replace('\n', '\r');
  }

  private String visit(int patient, int step) {
    return surname + "-" + patient + "-" + step;
  }

  private static List<Integer> addressesNewestFirst(Resource patient) throws IOException {
    String history =
        "%s/Patient/%s/_history?_format=json&_count=100&_elements=address"
            .formatted(TestSandbox.url(), patient.getIdPart());
    try (InputStream answer = URI.create(history).toURL().openStream()) {
      return STEP.matcher(new String(answer.readAllBytes(), UTF_8))
          .results()
          .map(found -> Integer.valueOf(found.group(1)))
          .toList();
    }
  }

  private List<Resource> search(String type, String parameter) {
    return FhirServer.at(TestSandbox.url()).search(type, Map.of(parameter, surname));
  }
}
