package dev.posta.console.access;

import static org.springframework.core.annotation.AnnotatedElementUtils.findMergedAnnotation;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

/**
 * A request that some handler takes.
 *
 * @param role null if the handler names none
 */
record Route(String method, String pattern, String query, String type, Role role) {
  /** Those of every controller on the class path, and the handlers that are no controller's. */
  static List<Route> all() throws ClassNotFoundException {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(Controller.class));
    List<Route> routes = new ArrayList<>();
    for (var bean : scanner.findCandidateComponents("dev.posta")) {
      for (Method handler : Class.forName(bean.getBeanClassName()).getDeclaredMethods()) {
        routes.addAll(of(handler));
      }
    }
    routes.add(new Route("POST", "/api/messages/cl/adt", "", "text/plain", Role.INTAKE));
    routes.add(new Route("POST", "/api/files/cl/adt/a.hl7", "", "text/plain", Role.INTAKE));
    routes.add(new Route("PUT", "/api/files/cl/adt/a.hl7", "", "text/plain", Role.INTAKE));
    routes.add(new Route("GET", "/api/openapi.json", "", "text/plain", Role.VIEWER));
    return routes;
  }

  String path() {
    return pattern.replaceAll("\\{[^/]*}|\\*+", "1") + (query.isEmpty() ? "" : "?" + query);
  }

  private static List<Route> of(Method handler) {
    RequestMapping own = findMergedAnnotation(handler, RequestMapping.class);
    if (own == null) {
      return List.of();
    }
    Class<?> controller = handler.getDeclaringClass();
    RequestMapping shared = findMergedAnnotation(controller, RequestMapping.class);
    String prefix = shared == null || shared.path().length == 0 ? "" : shared.path()[0];
    Role role =
        Optional.ofNullable(handler.getAnnotation(Needs.class))
            .or(() -> Optional.ofNullable(controller.getAnnotation(Needs.class)))
            .map(Needs::value)
            .orElse(null);
    String type =
        Stream.of(own.consumes()).findFirst().orElse("application/json").replace("*", "any");
    String query = String.join("&", Stream.of(own.params()).filter(p -> !p.contains("!")).toList());
    List<Route> routes = new ArrayList<>();
    for (String path : own.path().length == 0 ? new String[] {""} : own.path()) {
      for (Object method : own.method().length == 0 ? new Object[] {"GET"} : own.method()) {
        routes.add(new Route(method.toString(), prefix + path, query, type, role));
      }
    }
    return routes;
  }
}
