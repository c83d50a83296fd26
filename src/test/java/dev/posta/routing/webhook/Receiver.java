package dev.posta.routing.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A webhook on 127.0.0.1 that keeps the notices that it has taken. */
public final class Receiver implements AutoCloseable {
  public final List<JsonNode> notices = new CopyOnWriteArrayList<>();
  public volatile int status = 204;
  volatile @Nullable String authorization;

  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

  public Receiver() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            authorization = exchange.getRequestHeaders().getFirst("Authorization");
            int answer = status;
            if (answer == 204) {
              notices.add(JsonMapper.shared().readTree(body));
            }
            exchange.sendResponseHeaders(answer, -1);
          }
        });
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  /** Each notice as its event and its state. */
  public List<String> heard() {
    return notices.stream()
        .map(notice -> notice.get("event").asString() + " " + notice.get("state").asString())
        .toList();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
