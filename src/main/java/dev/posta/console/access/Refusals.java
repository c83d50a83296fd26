package dev.posta.console.access;

import dev.posta.console.web.ErrorPages;
import dev.posta.console.web.Rebuff;
import dev.posta.problem.Refusal;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.server.ResponseStatusException;

/** Answers a request that was turned away before any handler, as any other failure is answered. */
@Hidden
@Controller
final class Refusals implements ErrorController {
  private static final String REFUSAL = Refusals.class.getName();

  static boolean isApi(HttpServletRequest request) {
    return ErrorPages.isForPrograms(request.getRequestURI());
  }

  static void send(HttpServletRequest request, HttpServletResponse response, Refusal refusal)
      throws IOException {
    request.setAttribute(REFUSAL, refusal);
    response.sendError(
        (refusal instanceof Rebuff rebuff ? rebuff.status() : HttpStatus.SERVICE_UNAVAILABLE)
            .value());
  }

  static void askToSignIn(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean partOfAPage = request.getHeader("HX-Request") != null;
    if (partOfAPage) {
      response.setHeader("HX-Redirect", SignInPages.PATH);
    } else if (!isApi(request)) {
      response.sendRedirect(SignInPages.PATH);
      return;
    }
    response.setHeader("WWW-Authenticate", "Bearer realm=\"posta\"");
    String message =
        Recognition.token(request).isPresent()
            ? "the token is unknown, removed or expired; make another with posta token add"
            : "sign in, or send the header Authorization: Bearer TOKEN; see posta token add";
    send(request, response, new Rebuff(HttpStatus.UNAUTHORIZED, "unauthorized", message));
  }

  /** For a request that would change something, and lacks its session's CSRF token. */
  static void refuseAsForged(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (Visitor.current().isPresent()) {
      String message = "the request lacks this session's CSRF token; reload the page and try again";
      send(request, response, new Rebuff(HttpStatus.FORBIDDEN, "csrf", message));
    } else if (request.getRequestURI().equals(SignInPages.PATH)) {
      response.sendRedirect(SignInPages.saying("expired"));
    } else {
      askToSignIn(request, response);
    }
  }

  /** Where the servlet container forwards to after {@code sendError}, for any caller. */
  @Needs(Role.VIEWER)
  @RequestMapping("/error")
  void show(HttpServletRequest request) {
    if (request.getAttribute(REFUSAL) instanceof Refusal refusal) {
      throw refusal;
    }
    throw new ResponseStatusException(
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
            ? HttpStatusCode.valueOf(status)
            : HttpStatus.NOT_FOUND);
  }
}
