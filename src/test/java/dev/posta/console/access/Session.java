package dev.posta.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.StringJoiner;
import org.jsoup.Jsoup;

/** A client that keeps cookies and follows no redirect. */
final class Session {
  private final URI base;
  private final HttpClient http;

  Session(String url, HttpClient.Builder client) {
    base = URI.create(url);
    http = client.cookieHandler(new CookieManager()).build();
  }

  static String target(HttpResponse<?> answer) {
    return answer.headers().firstValue("Location").orElse("status " + answer.statusCode());
  }

  HttpResponse<String> get(String path, String... headers)
      throws IOException, InterruptedException {
    return send("GET", path, "", headers);
  }

  /** Returns where it leads. */
  String signIn(String name, String password) throws IOException, InterruptedException {
    return target(submit("/sign-in", "username", name, "password", password));
  }

  /** Posts a form with the session's CSRF token. */
  HttpResponse<String> submit(String path, String... fields)
      throws IOException, InterruptedException {
    var form = new StringJoiner("&").add("_csrf=" + csrfToken());
    for (int i = 0; i < fields.length; i += 2) {
      form.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
    }
    return send("POST", path, form.toString(), "Content-Type", "application/x-www-form-urlencoded");
  }

  String csrfToken() throws IOException, InterruptedException {
    return Jsoup.parse(get("/sign-in").body()).select("meta[name=csrf]").attr("content");
  }

  HttpResponse<String> send(String method, String path, String body, String... headers)
      throws IOException, InterruptedException {
    var request =
        HttpRequest.newBuilder(base.resolve(path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    return http.send(
        (headers.length == 0 ? request : request.headers(headers)).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
