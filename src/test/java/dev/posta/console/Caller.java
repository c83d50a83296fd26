package dev.posta.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Asks the console for pages and for JSON, without a browser. */
public final class Caller {
  private final String url;
  private final String token;
  private final HttpClient http = HttpClient.newHttpClient();

  public Caller(String url, String token) {
    this.url = url;
    this.token = token;
  }

  public Document page(String path) {
    return Jsoup.parse(succeeded(send("GET", path, "text/plain", new byte[0])));
  }

  public JsonNode get(String path) {
    return JsonMapper.shared().readTree(succeeded(send("GET", path, "text/plain", new byte[0])));
  }

  /** Sends a value as JSON, and expects success. */
  public JsonNode post(String path, Object body) {
    return JsonMapper.shared().readTree(succeeded(send("POST", path, body)));
  }

  public HttpResponse<String> send(String method, String path, Object json) {
    return send(method, path, "application/json", JsonMapper.shared().writeValueAsBytes(json));
  }

  public HttpResponse<String> send(String method, String path, String type, byte[] body) {
    var request =
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", type)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    try {
      return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String succeeded(HttpResponse<String> answer) {
    assertThat(answer.statusCode()).as(answer.uri() + " " + answer.body()).isBetween(200, 299);
    return answer.body();
  }
}
