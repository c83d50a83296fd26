package dev.posta.routing.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.posta.api.Result;
import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.LedgerAddress;
import dev.posta.ledger.TestPostgres;
import dev.posta.mapping.result.Key;
import dev.posta.problem.Refusal;
import dev.posta.sandbox.TestSandbox;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The endpoints in a plain Camel context. */
class PostaEndpointIT {
  private final DefaultCamelContext camel = new DefaultCamelContext();
  private final String facility = "H" + UUID.randomUUID().toString().substring(0, 8);

  @TempDir Path temp;

  @AfterEach
  void stop() {
    camel.stop();
  }

  @Test
  void convertsEveryKindOfBodyToBundlesThatValidate() throws Exception {
    List<String> valid = new CopyOnWriteArrayList<>();
    RouteBuilder.addRoutes(
        camel,
        routes ->
            routes
                .from("direct:in")
                .to("posta:convert:r4/v2")
                .split(routes.body())
                .to("posta:validate:r4")
                .process(exchange -> valid.add(exchange.getMessage().getBody(String.class))));
    String two = message(1, "Ana") + message(2, "Ana");
    byte[] bytes = two.getBytes(UTF_8);
    Path file = Files.write(temp.resolve("two.hl7"), bytes);

    for (Object body : List.of(two, bytes, new ByteArrayInputStream(bytes), file, file.toFile())) {
      assertThat(send("direct:in", body).getException()).isNull();
    }

    assertThat(valid).hasSize(10).allMatch(bundle -> bundle.contains("Núñez"));
    assertThat(send("direct:in", null).getException()).hasMessageContaining("body-unreadable");
  }

  @Test
  void aRejectFailsTheExchangeWithoutAPatientsValuesUnlessTheRouteGoesOn() {
    String two = message(1, "Ana") + message(2, "A\007na");

    Exchange failed = send("posta:convert:r4/v2", two);
    assertThat(failed.getException())
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("records-rejected: 2 read, 1 converted, 1 rejected", "body:3")
        .hasMessageNotContainingAny("Núñez", "19920814");
    assertThat(failed.getMessage().getBody()).isEqualTo(two);

    Exchange passed = send("posta:convert:r4/v2?rejects=continue", two);
    assertThat(passed.getException()).isNull();
    assertThat(passed.getMessage().getBody(List.class).size()).isOne();
    assertThat(result(passed).rejected()).hasSize(1);

    Exchange invalid = send("posta:validate:r4", "{\"resourceType\":\"Patient\",\"gender\":\"x\"}");
    assertThat(invalid.getException()).hasMessageContaining("resource-invalid");
    assertThat(invalid.getProperty(PostaComponent.PROBLEMS, List.class).size()).isOne();
  }

  @Test
  void aRefusedSignInFailsTheExchangeAndARepeatDeliversOnce() {
    LedgerAddress.Postgres ledger = TestPostgres.newDatabase();
    camel
        .getComponent("posta", PostaComponent.class)
        .setVariables(
            Map.of(
                "POSTA_SERVER_TOKEN", "made-up",
                "POSTA_LEDGER_USER", ledger.user(),
                "POSTA_LEDGER_PASSWORD", ledger.password()));
    try (var proxy = new FaultProxy(TestSandbox.url())) {
      String uri = "posta:deliver:r4/v2?to=%s&ledger=RAW(%s)".formatted(proxy.url(), ledger.url());
      proxy.answer(FaultProxy.Request::writes, write -> new FaultProxy.Answer(403, Map.of(), ""));
      String message = message(1, "Ana");
      assertThat(send(uri, message).getException()).isInstanceOf(Refusal.class);

      proxy.heal();
      Result delivered = result(send(uri, message));
      assertThat(result(send(uri, message))).hasToString("1 read, 1 unchanged");

      assertThat(delivered).hasToString("1 read, 1 delivered");
      assertThat(delivered.records().get(0).references())
          .containsExactly("Patient/" + only("urn:posta:v2:" + facility, "F1").getIdPart());
      assertThat(proxy.requests())
          .allMatch(request -> request.header("Authorization").equals("Bearer made-up"));
    }
  }

  @Test
  void anOlderFileOverwritesNothing() throws Exception {
    Path in = Files.createDirectories(temp.resolve("in"));
    String header = "FICHA;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO\n";
    Files.writeString(in.resolve("1.csv"), header + "F1;Ana;Nueva;F;24-03-1983\n");
    Path older = Files.writeString(in.resolve("2.csv"), header + "F1;Ana;Vieja;F;24-03-1983\n");
    Files.setLastModifiedTime(older, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
    List<Result> results = new CopyOnWriteArrayList<>();
    RouteBuilder.addRoutes(
        camel,
        routes ->
            routes
                .from("file:" + in + "?sortBy=file:name&initialDelay=0")
                .toF(
                    "posta:deliver:cl/patients?to=%s&data=%s&set.facility=%s",
                    TestSandbox.url(), temp.resolve("data"), facility)
                .process(exchange -> results.add(result(exchange))));

    camel.start();

    await().atMost(Duration.ofMinutes(2)).until(() -> results.size() == 2);
    assertThat(results.get(1).records().get(0).position()).hasToString("2.csv:2");
    var patient = (Patient) only("urn:posta:cl:record:" + facility, "F1");
    assertThat(patient.getNameFirstRep().getFamily()).isEqualTo("Nueva");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "posta:r4/v2                          | write posta:convert:MAPPING",
        "posta:convert:r4/v3                  | mapping-unknown",
        "posta:convert:r4/v2?giude=r4         | there is no option 'giude'",
        "posta:convert:r4/v2?guide=r5         | guide-unknown",
        "posta:convert:r4/v2?set.zome=UTC     | zome",
        "posta:convert:r4/v2?rejects=ignore   | use fail or continue",
        "posta:deliver:r4/v2?data=somewhere   | needs to=URL",
        "posta:validate:r4?packages=none.tgz  | none.tgz",
      })
  void aFaultyEndpointStopsTheStart(String uri, String words) throws Exception {
    RouteBuilder.addRoutes(camel, routes -> routes.from("direct:in").to(uri));

    assertThatThrownBy(camel::start).rootCause().hasMessageContaining(words);
  }

  private String message(int number, String given) {
    return "MSH|^~\\&|HIS|%s|POSTA|HUB|20240310080000||ADT^A28|C%s|P|2.5.1\r"
            .formatted(facility, number)
        + "PID|1||F%s^^^%s^MR||Núñez^%s||19920814|F\r".formatted(number, facility, given);
  }

  private Exchange send(String uri, Object body) {
    camel.start();
    return camel.createProducerTemplate().send(uri, sent -> sent.getMessage().setBody(body));
  }

  private static Result result(Exchange exchange) {
    assertThat(exchange.getException()).isNull();
    return exchange.getProperty(PostaComponent.RESULT, Result.class);
  }

  private static Resource only(String system, String value) {
    List<Resource> found =
        FhirServer.at(TestSandbox.url()).search("Patient", new Key(system, value));
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
