package dev.posta.cli.settings;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the file or the environment says about one setting.
 *
 * @param values one, unless it is a list; those of {@code set} read {@code name=value}
 * @param at its line, or its variable's name
 * @param folder the file's, or null for a variable, whose paths start from the working folder
 */
record Setting(String name, List<String> values, Position at, @Nullable Path folder) {
  static final String PREFIX = "POSTA_";

  /** The one whose values have names: the mappings' own settings. */
  static final String SET = "set";

  static String variableOf(String name) {
    return PREFIX + name.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  static String nameOf(String variable) {
    return variable.substring(PREFIX.length()).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String flag() {
    return "--" + name;
  }

  String variable() {
    return variableOf(name);
  }

  /** The same for a secret and for the file that holds it. */
  String subject() {
    return name.replaceFirst("-file$", "");
  }

  String path(String value) {
    return folder == null ? value : folder.resolve(value).normalize().toString();
  }

  /** The message must not hold the value, which may be a secret. */
  Problem wrong(String message) {
    return Problem.error("setting-value", message).at(at).inField(name);
  }
}
