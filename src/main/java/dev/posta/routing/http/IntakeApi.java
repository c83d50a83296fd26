package dev.posta.routing.http;

import dev.posta.routing.Leftovers;
import dev.posta.routing.feed.Intake;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The paths of the API. The body is always the message or the file itself. */
public final class IntakeApi {
  @FunctionalInterface
  private interface Receiver {
    ServerResponse receive(String path, InputStream body) throws IOException;
  }

  private final Messages messages;
  private final Uploads uploads;

  /**
   * Prepares the inbox for uploads.
   *
   * @param feeds by the name of their mapping
   * @param mappings the names of the inbox's folders
   */
  public IntakeApi(
      Map<String, Intake> feeds,
      int maxMessageBytes,
      Path inbox,
      Set<String> mappings,
      long maxFileBytes,
      Leftovers leftovers)
      throws IOException {
    messages = new Messages(feeds, maxMessageBytes);
    uploads = new Uploads(inbox, mappings, maxFileBytes);
    uploads.sweep(leftovers);
  }

  public RouterFunction<ServerResponse> routes() {
    return RouterFunctions.route()
        .POST("/api/messages/{*path}", handler(messages::receive))
        .POST("/api/files/{*path}", handler(uploads::receive))
        .PUT("/api/files/{*path}", handler(uploads::receive))
        .build();
  }

  private static HandlerFunction<ServerResponse> handler(Receiver receiver) {
    return request -> {
      String type = request.headers().firstHeader("Content-Type");
      if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
        return Replies.error(
            HttpStatus.UNSUPPORTED_MEDIA_TYPE,
            "multipart",
            "send the content itself as the body, as curl --data-binary does");
      }
      String path = StringUtils.stripStart(request.pathVariable("path"), "/");
      return receiver.receive(path, request.servletRequest().getInputStream());
    };
  }
}
