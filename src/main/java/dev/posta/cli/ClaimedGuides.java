package dev.posta.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.posta.guide.Guide;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the shipped guide that a resource claims to follow. */
final class ClaimedGuides {
  private static final String PLAIN = "r4";

  private final ObjectMapper json = new ObjectMapper();
  private final Map<List<String>, String> guidesByProfiles = new HashMap<>();

  /** The guide that has the profiles of the resource and of those that it holds. */
  String of(String resource) {
    JsonNode root;
    try {
      root = json.readTree(resource);
    } catch (JsonProcessingException e) {
      // The validator will say what is wrong with it.
      return PLAIN;
    }
    List<String> claimed =
        root.findValues("meta").stream()
            .flatMap(meta -> meta.path("profile").valueStream())
            .map(JsonNode::asText)
            .distinct()
            .sorted()
            .toList();
    return guidesByProfiles.computeIfAbsent(
        claimed, urls -> Guide.shippedWith(urls.toArray(String[]::new)).orElse(PLAIN));
  }
}
