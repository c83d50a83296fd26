package dev.posta.delivery.connection;

import dev.posta.problem.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables that set up a connection. An empty one is unset, and no message quotes a value. */
public final class Environment {
  private static final String FILE = "_FILE";

  private final Map<String, String> variables;

  public Environment(Map<String, String> variables) {
    this.variables = variables;
  }

  public static Refusal fault(String message) {
    return new Refusal("connection-setting", message);
  }

  public String text(String name) {
    return variables.getOrDefault(name, "").strip();
  }

  /** Whether it is set, itself or as a file. */
  public boolean has(String name) {
    return !text(name).isEmpty() || !text(name + FILE).isEmpty();
  }

  /** The variable's value or its file's content, without the line end that an editor adds. */
  public String secret(String name) {
    String value = variables.getOrDefault(name, "");
    if (text(name + FILE).isEmpty()) {
      return value.replaceFirst("[\r\n]+\\z", "");
    }
    if (!value.isBlank()) {
      throw fault("set " + name + " or " + name + FILE + ", not both");
    }
    try {
      value = Files.readString(path(name + FILE)).replaceAll("\\A\uFEFF|[\r\n]+\\z", "");
    } catch (IOException e) {
      throw fault("cannot read the file in " + name + FILE + " as UTF-8 text; check its path");
    }
    if (value.isBlank()) {
      throw fault("the file in " + name + FILE + " is empty; put the secret in it");
    }
    return value;
  }

  @Nullable KeyFile keyFile(String name, String passwordName) {
    return has(name) ? new KeyFile(name, path(name), secret(passwordName)) : null;
  }

  /** Refuses any of {@code others} that is set while {@code name} is not. */
  public void require(String name, String... others) {
    for (String other : others) {
      if (has(other) && !has(name)) {
        throw fault(spelled(other) + " is set, so set " + name + " too");
      }
    }
  }

  void atMostOne(String... names) {
    List<String> set = List.of(names).stream().filter(this::has).map(this::spelled).toList();
    if (set.size() > 1) {
      throw fault(String.join(" and ", set) + " are different ways to sign in; keep one");
    }
  }

  /** The word in a variable; the first choice if it is unset. */
  String choice(String name, String... choices) {
    String value = has(name) ? text(name) : choices[0];
    if (!List.of(choices).contains(value)) {
      throw fault(name + " must be " + String.join(" or ", choices));
    }
    return value;
  }

  /** An http or https URL that holds no password. */
  public static Optional<URI> url(String text) {
    try {
      URI uri = new URI(text);
      boolean web = "http".equalsIgnoreCase(uri.getScheme()) || isSecure(uri);
      return web && uri.getHost() != null && uri.getRawUserInfo() == null && uri.getPort() <= 65_535
          ? Optional.of(uri)
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  static boolean isSecure(URI uri) {
    return "https".equalsIgnoreCase(uri.getScheme());
  }

  private String spelled(String name) {
    return text(name).isEmpty() ? name + FILE : name;
  }

  private Path path(String name) {
    try {
      return Path.of(text(name));
    } catch (InvalidPathException e) {
      throw fault(name + " is not a path");
    }
  }
}
