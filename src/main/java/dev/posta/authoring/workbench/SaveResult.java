package dev.posta.authoring.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an attempt to save ended.
 *
 * @param version the file's new version; null if nothing was written
 * @param faults the errors of {@code check}; with any, no test is run
 * @param tests of the mapping, and of those that build on it
 */
public record SaveResult(
    @Nullable String version, List<Preview.Finding> faults, List<TestOutcome> tests) {
  /** One test. It passed if there is no reason. */
  public record TestOutcome(String mapping, String name, List<String> reasons) {}
}
