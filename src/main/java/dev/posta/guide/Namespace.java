package dev.posta.guide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the ids in a guide's files into URLs: the guide's own, an extended guide's, or FHIR's. */
final class Namespace {
  private static final List<String> FHIR =
      List.of("http://hl7.org/fhir", "http://terminology.hl7.org");

  /** The guide's canonical URL, then those of the guides that it extends. */
  private final List<String> canonicals;

  Namespace(Optional<String> canonical, @Nullable Namespace parent) {
    canonicals =
        Stream.concat(canonical.stream(), parent == null ? Stream.of() : parent.canonicals.stream())
            .toList();
  }

  /** The URL of something that this guide defines. */
  String url(String resourceType, String id, Yaml where) {
    if (isUrl(id)) {
      return id;
    }
    if (canonicals.isEmpty()) {
      throw where.fault(id + " needs a URL; add a canonical to guide.yaml");
    }
    return canonicals.get(0) + "/" + resourceType + "/" + id;
  }

  /** The URL of something that this guide uses. A full URL need not be loaded. */
  String resolve(DefinitionKind kind, String id, Yaml where, Catalog catalog) {
    if (isUrl(id)) {
      return id;
    }
    return Stream.concat(canonicals.stream(), FHIR.stream())
        .map(canonical -> canonical + "/" + kind.resourceType() + "/" + id)
        .filter(url -> catalog.find(kind, url).isPresent())
        .findFirst()
        .or(() -> kind == DefinitionKind.STRUCTURE ? catalog.structureUrl(id) : Optional.empty())
        .orElseThrow(
            () ->
                where.unknown(
                    kind.resourceType(),
                    id,
                    catalog.all(kind).stream().map(Definition::id).toList()));
  }

  /** Whether the URL lies under this guide's own canonical. */
  boolean owns(String url) {
    return !canonicals.isEmpty() && url.startsWith(canonicals.get(0) + "/");
  }

  static String idOf(String url) {
    return url.substring(Math.max(url.lastIndexOf('/'), url.lastIndexOf(':')) + 1);
  }

  private static boolean isUrl(String id) {
    return id.contains(":");
  }
}
