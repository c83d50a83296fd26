package dev.posta.guide;

import dev.posta.Installation;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A guide as its files state it, on top of the guide that it extends. */
final class GuideFolder {
  private static final String MANIFEST = "guide.yaml";

  private final Path folder;
  private final @Nullable GuideFolder parent;
  private final Namespace namespace;
  private final Map<String, ProfileText> profiles = new LinkedHashMap<>();
  private final TerminologyText terminology;

  /** Whether it publishes the extended guide's definitions under a new canonical URL. */
  private final boolean moves;

  /**
   * @param movedTo the canonical URL that a guide which extends this one puts in place of its own
   */
  private GuideFolder(
      Path folder, List<Path> extending, Optional<String> movedTo, Fingerprint fingerprint) {
    this.folder = folder;
    Yaml manifest =
        Yaml.read(folder.resolve(MANIFEST), fingerprint)
            .allowing("title", "canonical", "movedTo", "extends", "codeSystems", "valueSets");
    Optional<String> canonical = manifest.get("canonical").map(Yaml::text);
    moves = manifest.get("movedTo").isPresent();
    if (moves && (canonical.isPresent() || manifest.get("extends").isEmpty())) {
      throw manifest.need("movedTo").fault("movedTo goes with extends, and in place of canonical");
    }
    Optional<String> move = movedTo.or(() -> manifest.get("movedTo").map(Yaml::text));
    Optional<String> parentMove = canonical.isPresent() ? Optional.empty() : move;
    parent =
        manifest
            .get("extends")
            .map(name -> parent(name, folder, extending, parentMove, fingerprint))
            .orElse(null);
    namespace = new Namespace(move.or(() -> canonical), parent == null ? null : parent.namespace);
    terminology = new TerminologyText(manifest, folder, namespace, fingerprint);
    if (parent != null) {
      profiles.putAll(parent.profiles);
    }
    for (Path file : list(folder.resolve("profiles"))) {
      if (file.toString().endsWith(".yaml") || file.toString().endsWith(".yml")) {
        Yaml.read(file, fingerprint).entries().forEach(this::addProfile);
      }
    }
  }

  static GuideFolder open(String nameOrFolder, Fingerprint fingerprint) {
    Path folder =
        locate(nameOrFolder, Path.of("")).orElseThrow(() -> new Refusal(unknown(nameOrFolder)));
    return new GuideFolder(folder, List.of(), Optional.empty(), fingerprint);
  }

  static List<String> shipped() {
    return list(Installation.folder("guides")).stream()
        .filter(folder -> Files.exists(folder.resolve(MANIFEST)))
        .map(folder -> folder.getFileName().toString())
        .toList();
  }

  List<String> lineage() {
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    return Stream.concat(Stream.of(name), parent == null ? Stream.of() : parent.lineage().stream())
        .toList();
  }

  Set<String> profileUrls() {
    return profiles.keySet();
  }

  /** Whether it has the profile, and its name ends in the URL's version or the start of that. */
  boolean isEditionOf(String claimed) {
    String name = lineage().get(0);
    String url = Catalog.withoutVersion(claimed);
    String edition = url + "|" + name.substring(name.lastIndexOf('-') + 1);
    return profiles.containsKey(url)
        && namespace.owns(url)
        && (claimed + ".").startsWith(edition + ".");
  }

  boolean introduces(String claimed) {
    String url = Catalog.withoutVersion(claimed);
    return profiles.containsKey(url)
        && (parent == null || !parent.profiles.containsKey(url) || (moves && namespace.owns(url)));
  }

  void addTo(Catalog catalog) {
    addTerminologyTo(catalog);
    profiles.values().forEach(profile -> catalog.add(profile.definition(catalog)));
  }

  private void addTerminologyTo(Catalog catalog) {
    if (parent != null) {
      parent.addTerminologyTo(catalog);
    }
    terminology.addTo(catalog);
  }

  private void addProfile(String id, Yaml text) {
    String url = namespace.url("StructureDefinition", id, text);
    ProfileText earlier = profiles.get(url);
    if (text.isDrop() || text.get("id").isPresent()) {
      if (profiles.remove(url) == null) {
        throw text.fault("no extended guide has the profile " + id);
      }
      if (text.isDrop()) {
        return;
      }
      url = url.substring(0, url.length() - Namespace.idOf(url).length()) + text.need("id").text();
    }
    profiles.put(url, new ProfileText(url, text, namespace, earlier));
  }

  private static GuideFolder parent(
      Yaml name,
      Path child,
      List<Path> extending,
      Optional<String> movedTo,
      Fingerprint fingerprint) {
    Path folder =
        locate(name.text(), child)
            .orElseThrow(() -> new Refusal(unknown(name.text()).at(name.position())));
    List<Path> chain = new ArrayList<>(extending);
    chain.add(child.toAbsolutePath().normalize());
    if (chain.contains(folder.toAbsolutePath().normalize())) {
      throw name.fault("these guides extend each other in a circle; break it");
    }
    return new GuideFolder(folder, chain, movedTo, fingerprint);
  }

  private static Optional<Path> locate(String name, Path from) {
    return shipped().contains(name)
        ? Optional.of(Installation.folder("guides").resolve(name))
        : Optional.of(from.resolve(name)).filter(path -> Files.exists(path.resolve(MANIFEST)));
  }

  private static Problem unknown(String name) {
    return Problem.error(
        "guide-unknown",
        "there is no guide %s; give one of %s, or a folder with a %s%s"
            .formatted(
                name,
                String.join(", ", shipped()),
                MANIFEST,
                Suggestion.didYouMean(name, shipped())));
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
