package dev.posta;

import java.util.Map;
import java.util.function.IntSupplier;

/** The environment's variables in force: the process's own, over those of the site's posta.yaml. */
public final class Variables {
  private static volatile Map<String, String> inForce = System.getenv();

  private Variables() {}

  public static Map<String, String> all() {
    return inForce;
  }

  /** Empty if it is not set. */
  public static String get(String name) {
    return inForce.getOrDefault(name, "");
  }

  /** Runs a command with these in force, for every thread. */
  public static int during(Map<String, String> variables, IntSupplier command) {
    inForce = Map.copyOf(variables);
    try {
      return command.getAsInt();
    } finally {
      inForce = System.getenv();
    }
  }
}
