package dev.posta.routing.endpoint;

import dev.posta.api.Input;
import dev.posta.api.Result;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.Message;

/** A message's body as Posta's input, with the name and date of its file if it came from one. */
final class Body {
  private Body() {}

  static Result read(Message message, Function<Input, Result> work) throws IOException {
    String name =
        Objects.requireNonNullElse(message.getHeader(Exchange.FILE_NAME, String.class), "body");
    Long modified = message.getHeader(Exchange.FILE_LAST_MODIFIED, Long.class);
    Function<Input, Result> dated =
        input ->
            work.apply(
                modified == null || modified <= 0
                    ? input
                    : input.asOf(Instant.ofEpochMilli(modified)));
    Object body = message.getBody();
    if (body instanceof String text) {
      return dated.apply(Input.of(name, text));
    } else if (body instanceof byte[] bytes) {
      return dated.apply(Input.of(name, bytes));
    }
    try (InputStream stream = message.getBody(InputStream.class)) {
      if (stream == null) {
        throw new Refusal(
            "body-unreadable",
            "the body is %s; give Posta text, bytes, a stream or a file"
                .formatted(body == null ? "missing" : "a " + body.getClass().getName()));
      }
      return dated.apply(Input.of(name, stream));
    }
  }
}
