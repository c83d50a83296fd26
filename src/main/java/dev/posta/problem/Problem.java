package dev.posta.problem;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a record, a file or a mapping.
 *
 * @param code stable and kebab-case, such as {@code run-check-digit}: programs may rely on it
 * @param message what is wrong and what to do, without any patient value
 * @param source where the record starts, or the place in a faulty mapping
 * @param field as the user knows it: {@code column RUT}, {@code PID-5.1}
 * @param rule the mapping line concerned
 * @param path the FHIR element concerned, such as {@code Patient.name[0].family}
 * @param detail words that may hold patient values, such as the cell or a server's answer; for
 *     reports only
 */
public record Problem(
    Severity severity,
    String code,
    String message,
    @Nullable Position source,
    @Nullable String field,
    @Nullable Position rule,
    @Nullable String path,
    @Nullable String detail) {

  private static final Pattern CODE = Pattern.compile(": (?:error|warning) ([a-z][a-z0-9-]*): ");

  public static Problem error(String code, String message) {
    return new Problem(Severity.ERROR, code, message, null, null, null, null, null);
  }

  public static Problem warning(String code, String message) {
    return new Problem(Severity.WARNING, code, message, null, null, null, null, null);
  }

  public static boolean anyError(Collection<Problem> problems) {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** The code in a line that {@link #toString} made. */
  public static Optional<String> codeIn(String line) {
    return CODE.matcher(line).results().findFirst().map(found -> found.group(1));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public Problem asWarning() {
    return new Problem(Severity.WARNING, code, message, source, field, rule, path, detail);
  }

  public Problem at(@Nullable Position source) {
    return new Problem(severity, code, message, source, field, rule, path, detail);
  }

  public Problem inField(@Nullable String field) {
    return new Problem(severity, code, message, source, field, rule, path, detail);
  }

  public Problem byRule(@Nullable Position rule) {
    return new Problem(severity, code, message, source, field, rule, path, detail);
  }

  public Problem atPath(@Nullable String path) {
    return new Problem(severity, code, message, source, field, rule, path, detail);
  }

  public Problem withDetail(@Nullable String detail) {
    return new Problem(severity, code, message, source, field, rule, path, detail);
  }

  /** With more words at the end of its message. */
  public Problem saying(String more) {
    return new Problem(severity, code, message + more, source, field, rule, path, detail);
  }

  /** The one line that users see. It leaves out {@link #detail}, so it is safe to log. */
  @Override
  public String toString() {
    String line =
        (source == null ? "posta" : source)
            + ": "
            + severity
            + " "
            + code
            + ": "
            + (field == null ? "" : field + ": ")
            + message
            + (rule == null ? "" : " (" + rule.withoutColumn() + ")");
    return line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
