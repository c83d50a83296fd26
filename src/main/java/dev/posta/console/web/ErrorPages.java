package dev.posta.console.web;

import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.json.JacksonJsonView;

/** Shows a failure as a page, or under {@code /api} as JSON with its code and message. */
@ControllerAdvice
public final class ErrorPages {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);

  public static boolean isForPrograms(String path) {
    return path.startsWith("/api/") || path.equals("/metrics");
  }

  @ExceptionHandler
  ModelAndView refused(Refusal refusal, HttpServletRequest request) {
    HttpStatus status = HttpStatus.UNPROCESSABLE_CONTENT;
    if (refusal instanceof Rebuff rebuff) {
      status = rebuff.status();
    } else if (refusal.problems().get(0).code().equals("ledger-unavailable")) {
      status = HttpStatus.SERVICE_UNAVAILABLE;
    } else if (refusal.problems().get(0).code().equals("edit-conflict")) {
      status = HttpStatus.CONFLICT;
    }
    return show(status, refusal.problems(), request);
  }

  /** Spring's own words may quote the request, so they are not shown. */
  @ExceptionHandler
  ModelAndView failed(Exception failure, HttpServletRequest request) {
    if (failure instanceof ErrorResponse known) {
      return plain(HttpStatus.valueOf(known.getStatusCode().value()), request);
    } else if (failure instanceof InvalidParameterException form) {
      return plain(HttpStatus.valueOf(form.getErrorCode()), request);
    } else if (failure instanceof TypeMismatchException
        || failure instanceof HttpMessageNotReadableException) {
      return plain(HttpStatus.BAD_REQUEST, request);
    }
    List<Problem> problems = Failures.problems(failure);
    problems.forEach(problem -> LOG.error("{}", problem));
    return show(HttpStatus.INTERNAL_SERVER_ERROR, problems, request);
  }

  private static ModelAndView plain(HttpStatus status, HttpServletRequest request) {
    String words = status.getReasonPhrase().toLowerCase(Locale.ROOT);
    String message =
        status == HttpStatus.BAD_REQUEST ? "a value of the request is missing or malformed" : words;
    return show(status, List.of(Problem.error(words.replace(' ', '-'), message)), request);
  }

  private static ModelAndView show(
      HttpStatus status, List<Problem> problems, HttpServletRequest request) {
    List<String> lines = problems.stream().map(ErrorPages::line).toList();
    String code = problems.get(0).code();
    ModelAndView answer;
    Object turnedAway = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
    if (isForPrograms(turnedAway instanceof String path ? path : request.getRequestURI())) {
      answer =
          new ModelAndView(
              new JacksonJsonView(), Map.of("code", code, "message", String.join("\n", lines)));
    } else {
      // A part of a page has no room for a whole one. The page's script shows this above it.
      String view = request.getHeader("HX-Request") == null ? "failure" : "failure :: reasons";
      answer =
          new ModelAndView(view, Map.of("code", code, "lines", lines, "status", status.value()));
    }
    answer.setStatus(status);
    return answer;
  }

  private static String line(Problem problem) {
    return problem.source() == null ? problem.message() : problem.toString();
  }
}
