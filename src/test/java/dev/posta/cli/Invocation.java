package dev.posta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;

/** What a command printed and returned, run in this JVM. */
record Invocation(int status, String out, String err) {

  static Invocation posta(Object... args) {
    return withInput("", args);
  }

  static Invocation withInput(String stdin, Object... args) {
    return run(stdin, 0, System.getenv(), args);
  }

  static Invocation under(Map<String, String> environment, Object... args) {
    return run("", 0, environment, args);
  }

  static Invocation onTerminal(Object... args) {
    return run("", 100, System.getenv(), args);
  }

  private static Invocation run(
      String stdin, int columns, Map<String, String> environment, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = Terminal.of(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, columns);
    int status =
        Posta.run(
            terminal, environment, Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
