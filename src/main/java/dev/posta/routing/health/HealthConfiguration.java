package dev.posta.routing.health;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.Pulse;
import dev.posta.routing.ServedMappings;
import dev.posta.routing.control.RouteSwitch;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The probes. None asks the FHIR server, since intake goes on without it. */
@Configuration(proxyBeanMethods = false)
class HealthConfiguration {
  @Bean
  Condition ledgerTakesWrites(Ledger ledger) {
    var pulse = new Pulse(ledger);
    return new Condition(
        "ledger",
        () -> {
          pulse.beat();
          return true;
        });
  }

  @Bean
  Condition routesRun(RouteSwitch routes) {
    return new Condition("routes", routes::isUp);
  }

  @Bean
  Condition validatorIsWarm(ServedMappings mappings) {
    return new Condition("validator", new WarmUp(() -> mappings.named().values()));
  }

  @Bean
  Readiness readiness(List<Condition> conditions) {
    return new Readiness(conditions);
  }

  @Bean
  RouterFunction<ServerResponse> probes(Readiness readiness) {
    return RouterFunctions.route()
        .GET("/health/live", request -> ServerResponse.ok().body(Map.of("status", word(true))))
        .GET("/health/ready", request -> answer(readiness.findings()))
        .build();
  }

  private static ServerResponse answer(Map<String, Boolean> findings) {
    boolean ready = !findings.containsValue(false);
    Map<String, String> checks = new TreeMap<>();
    findings.forEach((name, holds) -> checks.put(name, word(holds)));
    return ServerResponse.status(ready ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .body(new Answer(word(ready), checks));
  }

  private static String word(boolean up) {
    return up ? "UP" : "DOWN";
  }

  record Answer(String status, Map<String, String> checks) {}
}
