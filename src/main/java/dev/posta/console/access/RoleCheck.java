package dev.posta.console.access;

import dev.posta.console.web.Rebuff;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets a request reach its handler only with the role that the handler needs. */
@Component
final class RoleCheck implements HandlerInterceptor, WebMvcConfigurer {
  /** All that a stranger can reach. */
  static final List<String> OPEN =
      List.of(
          "/health",
          "/health/live",
          "/health/ready",
          SignInPages.PATH,
          "/assets/**",
          "/webjars/**");

  /** The handlers outside the console, which cannot say it with {@link Needs}. */
  private static final Map<String, Role> OTHERS =
      Map.of(
          "/api/messages/{*path}",
          Role.INTAKE,
          "/api/files/{*path}",
          Role.INTAKE,
          "/api/openapi.json",
          Role.VIEWER,
          "/metrics",
          Role.VIEWER);

  private final Access access;

  RoleCheck(Access access) {
    this.access = access;
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    String route =
        String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    DispatcherType pass = request.getDispatcherType();
    if (pass == DispatcherType.ERROR || pass == DispatcherType.ASYNC || OPEN.contains(route)) {
      return true;
    }
    Optional<Role> needed = needed(handler, route);
    if (needed.filter(access::has).isPresent()) {
      return true;
    }
    access.note("lack-role", request.getMethod() + " " + route);
    throw new Rebuff(
        HttpStatus.FORBIDDEN,
        "forbidden",
        needed.map(role -> "this needs the role " + role.word()).orElse("this is open to no one"));
  }

  static Optional<Role> needed(Object handler, String route) {
    Optional<Role> declared = Optional.empty();
    if (handler instanceof HandlerMethod method) {
      declared =
          Optional.ofNullable(method.getMethodAnnotation(Needs.class))
              .or(() -> Optional.ofNullable(method.getBeanType().getAnnotation(Needs.class)))
              .map(Needs::value);
    }
    return declared.or(() -> Optional.ofNullable(OTHERS.get(route)));
  }
}
