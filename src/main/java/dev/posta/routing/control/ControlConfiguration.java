package dev.posta.routing.control;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.Pauses;
import dev.posta.pipeline.Backlog;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.Route;
import org.apache.camel.spi.RoutePolicyFactory;
import org.apache.camel.support.RoutePolicySupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The routes' switch, and the health check that reads it. */
@Configuration(proxyBeanMethods = false)
class ControlConfiguration {
  private static final Logger LOG = LoggerFactory.getLogger(ControlConfiguration.class);

  @Bean
  RouteSwitch routeSwitch(CamelContext camel, Ledger ledger) {
    return new RouteSwitch(camel, ledger);
  }

  @Bean
  NodeWatch nodeWatch(Ledger ledger, RouteSwitch routes, Backlog backlog) {
    return new NodeWatch(ledger, routes, backlog::stuck);
  }

  /** A paused route is loaded, and does not run even for a moment. */
  @Bean
  RoutePolicyFactory pausedRoutes(Ledger ledger) {
    var pauses = new Pauses(ledger);
    return (camel, id, definition) ->
        pauses.of(id).isEmpty()
            ? null
            : new RoutePolicySupport() {
              @Override
              public void onInit(Route route) {
                route.setAutoStartup(false);
                route.getProperties().put(RouteSwitch.HELD, true);
                LOG.warn("{} is paused; resume it in the console", id);
              }
            };
  }

  /** It says nothing about the FHIR server. */
  @Bean
  RouterFunction<ServerResponse> health(RouteSwitch routes) {
    return RouterFunctions.route().GET("/health", request -> answer(routes.isUp())).build();
  }

  private static ServerResponse answer(boolean up) {
    return ServerResponse.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .body(Map.of("status", up ? "UP" : "DOWN"));
  }
}
