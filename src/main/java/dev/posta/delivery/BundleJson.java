package dev.posta.delivery;

import static dev.posta.delivery.ResourceJson.quoted;

import dev.posta.mapping.result.Key;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of a transaction Bundle, put together from resources that are text already. */
final class BundleJson {
  /**
   * One entry.
   *
   * @param id the resource's own, if the request gives it one
   * @param condition the request's {@code ifMatch} or {@code ifNoneExist}, with its value
   */
  record Request(
      String fullUrl,
      Content content,
      @Nullable String id,
      String url,
      Map.@Nullable Entry<String, String> condition,
      boolean post) {

    static Request put(String fullUrl, Content content, @Nullable String id, String url) {
      return new Request(fullUrl, content, id, url, null, false);
    }

    /** Unless something has the key, if there is one. */
    static Request post(String fullUrl, Content content, @Nullable Key key) {
      var condition =
          key == null
              ? null
              : Map.entry("ifNoneExist", Tokens.query(key.writtenIn(content.resource())));
      return new Request(fullUrl, content, null, content.resource().fhirType(), condition, true);
    }

    Request ifAt(@Nullable String version) {
      return version == null
          ? this
          : new Request(
              fullUrl, content, id, url, Map.entry("ifMatch", "W/\"" + version + "\""), post);
    }
  }

  private BundleJson() {}

  static String of(List<Request> entries) {
    var json =
        new StringBuilder(4096).append("{\"resourceType\":\"Bundle\",\"type\":\"transaction\"");
    String before = ",\"entry\":[";
    for (Request entry : entries) {
      quoted(json.append(before).append("{\"fullUrl\":"), entry.fullUrl);
      json.append(",\"resource\":").append(entry.content.json(entry.id));
      json.append(",\"request\":{\"method\":\"").append(entry.post ? "POST" : "PUT");
      quoted(json.append("\",\"url\":"), entry.url);
      if (entry.condition != null) {
        quoted(
            json.append(",\"").append(entry.condition.getKey()).append("\":"),
            entry.condition.getValue());
      }
      json.append("}}");
      before = ",";
    }
    return json.append(entries.isEmpty() ? "}" : "]}").toString();
  }
}
