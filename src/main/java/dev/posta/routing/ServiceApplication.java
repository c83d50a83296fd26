package dev.posta.routing;

import java.util.Map;
import org.apache.camel.CamelContext;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The Spring application: Camel and a web server, as Spring Boot configures them. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
// By name, because the console builds on this package.
@ComponentScan({"dev.posta.routing", "dev.posta.console"})
class ServiceApplication {

  /** Up when there are routes and all of them run. It says nothing about the FHIR server. */
  @Bean
  RouterFunction<ServerResponse> health(CamelContext camel) {
    return RouterFunctions.route().GET("/health", request -> answer(isUp(camel))).build();
  }

  private static ServerResponse answer(boolean up) {
    return ServerResponse.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .body(Map.of("status", up ? "UP" : "DOWN"));
  }

  private static boolean isUp(CamelContext camel) {
    return !camel.getRoutes().isEmpty()
        && camel.getRoutes().stream()
            .allMatch(
                route -> camel.getRouteController().getRouteStatus(route.getId()).isStarted());
  }
}
