package dev.posta.delivery;

import dev.posta.Variables;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.validation.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The settings that every mapping has for delivery, and the site's secret for derived ids. */
public final class DeliverySettings {
  private static final String IDS = "ids";
  private static final String RETRIES = "retries";
  private static final String PARALLEL = "parallel-transactions";
  private static final String DEFAULT_PARALLEL = "2";
  private static final String DEFAULT_RETRIES = "8";
  private static final String BUNDLE_MERGES = "bundle-merges";
  private static final String REJECT = "reject";
  private static final String WARN = "warn";
  private static final String CONDITIONAL = "conditional";
  private static final String DERIVED = "derived";
  private static final String SECRET = "POSTA_ID_SECRET";
  private static final String SECRET_FILE = "POSTA_ID_SECRET_FILE";

  private final boolean derivesIds;
  private final boolean bundlesMerges;
  private final int retries;
  private final int parallelTransactions;
  private final String secret;
  private final DerivedIds ids;

  private DeliverySettings(
      boolean derivesIds,
      boolean bundlesMerges,
      int retries,
      int parallelTransactions,
      String secret) {
    this.parallelTransactions = parallelTransactions;
    this.ids = new DerivedIds(secret);
    this.retries = retries;
    this.bundlesMerges = bundlesMerges;
    this.derivesIds = derivesIds;
    this.secret = secret;
  }

  public static Map<String, String> defaults() {
    return Map.of(
        IDS,
        CONDITIONAL,
        RETRIES,
        DEFAULT_RETRIES,
        PARALLEL,
        DEFAULT_PARALLEL,
        BUNDLE_MERGES,
        REJECT);
  }

  /** Picks delivery's settings out of a mapping's, and the secret out of the environment. */
  public static DeliverySettings of(Map<String, String> mappingSettings) {
    return of(mappingSettings, Variables.all());
  }

  /** For output that must be the same on every machine, and goes to no server. */
  public static DeliverySettings withoutSecret(Map<String, String> mappingSettings) {
    return of(mappingSettings, Map.of());
  }

  static DeliverySettings of(Map<String, String> settings, Map<String, String> environment) {
    String ids = settings.getOrDefault(IDS, CONDITIONAL);
    if (!ids.equals(CONDITIONAL) && !ids.equals(DERIVED)) {
      throw new Refusal(
          "setting-value", "the setting ids is '" + ids + "'; write conditional or derived");
    }
    String retries = settings.getOrDefault(RETRIES, DEFAULT_RETRIES);
    if (!retries.matches("\\d{1,6}")) {
      throw new Refusal(
          "setting-value",
          "the setting retries is '" + retries + "'; write a whole number, such as 8");
    }
    String parallel = settings.getOrDefault(PARALLEL, DEFAULT_PARALLEL);
    if (!parallel.matches("[1-9]|1[0-6]")) {
      throw new Refusal(
          "setting-value",
          "the setting " + PARALLEL + " is '" + parallel + "'; write a number from 1 to 16");
    }
    String merges = settings.getOrDefault(BUNDLE_MERGES, REJECT);
    if (!merges.equals(REJECT) && !merges.equals(WARN)) {
      throw new Refusal(
          "setting-value",
          "the setting " + BUNDLE_MERGES + " is '" + merges + "'; write reject or warn");
    }
    return new DeliverySettings(
        ids.equals(DERIVED),
        merges.equals(WARN),
        Integer.parseInt(retries),
        Integer.parseInt(parallel),
        secretIn(environment));
  }

  private static String secretIn(Map<String, String> environment) {
    String secret = environment.getOrDefault(SECRET, "").strip();
    String file = environment.getOrDefault(SECRET_FILE, "");
    if (file.isEmpty()) {
      return secret;
    }
    if (!secret.isEmpty()) {
      throw new Refusal("id-secret", "set " + SECRET + " or " + SECRET_FILE + ", not both");
    }
    try {
      secret = Files.readString(Path.of(file)).strip();
    } catch (IOException | InvalidPathException e) {
      throw new Refusal(
          "id-secret", "cannot read the file in " + SECRET_FILE + " as UTF-8 text; check its path");
    }
    if (secret.isEmpty()) {
      throw new Refusal(
          "id-secret", "the file in " + SECRET_FILE + " is empty; put a secret in it");
    }
    return secret;
  }

  boolean derivesIds() {
    return derivesIds;
  }

  Addressing ofBundles() {
    if (derivesIds) {
      return Addressing.BUNDLE_BY_ID;
    }
    return bundlesMerges ? Addressing.BUNDLE_WITH_MERGES : Addressing.BUNDLE;
  }

  int retries() {
    return retries;
  }

  DerivedIds ids() {
    return ids;
  }

  int parallelTransactions() {
    return parallelTransactions;
  }

  /** What a destination says once, at the end of a run. */
  List<Problem> warnings(boolean idsDerived, Validator validator) {
    List<Problem> warnings = new ArrayList<>(idsDerived ? derivedIdWarnings() : List.of());
    warnings.addAll(validator.notes());
    return warnings;
  }

  /** What to tell a user whose output carries derived ids. */
  List<Problem> derivedIdWarnings() {
    if (!secret.isEmpty()) {
      return List.of();
    }
    return List.of(
        Problem.warning(
            "id-secret-missing",
            "ids are derived without a secret, so anyone can work out the identifier behind an id;"
                + " set "
                + SECRET
                + " or "
                + SECRET_FILE));
  }
}
