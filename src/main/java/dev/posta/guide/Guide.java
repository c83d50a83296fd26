package dev.posta.guide;

import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The profiles and codes that resources must meet, with those of FHIR R4 below them. */
public final class Guide {
  private static final Comparator<GuideFolder> BY_DEPTH =
      Comparator.comparingInt(folder -> folder.lineage().size());

  private final Catalog catalog = new Catalog();
  private final Terminology terminology = new Terminology(catalog);
  private final List<String> lineage;
  private final String fingerprint;

  private Guide(String nameOrFolder, List<Path> packages) {
    Fingerprint sum = new Fingerprint();
    GuideFolder folder = GuideFolder.open(nameOrFolder, sum);
    folder.addTo(catalog);
    packages.forEach(file -> PackageFile.read(file, sum).forEach(catalog::add));
    // Compiling now makes a faulty guide fail at load, not at some later record.
    folder.profileUrls().forEach(catalog::structure);
    lineage = folder.lineage();
    fingerprint = sum.finish();
  }

  /**
   * Loads a shipped guide, or the guide in a folder. A package's definitions take the place of
   * those with the same URL, and stand beside the rest.
   *
   * @throws Refusal if the guide or a package is missing or faulty
   */
  public static Guide load(String nameOrFolder, List<Path> packages) {
    return new Guide(nameOrFolder, packages);
  }

  /** The names of the shipped guides, sorted. */
  public static List<String> shipped() {
    return GuideFolder.shipped();
  }

  /**
   * The shipped guide for resources that claim these profiles: of the guides that they point to,
   * the one that extends the most. Editions share their URLs, so a URL points to the edition that
   * the others extend, unless its {@code |version} names one.
   */
  public static Optional<String> shippedWith(String... profileUrls) {
    List<GuideFolder> folders =
        shipped().stream().map(name -> GuideFolder.open(name, new Fingerprint())).toList();
    return Stream.of(profileUrls)
        .flatMap(
            url ->
                folders.stream()
                    .filter(folder -> folder.isEditionOf(url))
                    .max(BY_DEPTH)
                    .or(() -> folders.stream().filter(folder -> folder.introduces(url)).findFirst())
                    .stream())
        .max(BY_DEPTH)
        .map(folder -> folder.lineage().get(0));
  }

  public String name() {
    return lineage.get(0);
  }

  /** Its own name, then those of the guides that it extends, nearest first. */
  public List<String> lineage() {
    return lineage;
  }

  /** A profile, an extension or a core type. A {@code |version} is ignored. */
  public Optional<Structure> structure(String urlOrIdOrName) {
    return catalog.structure(urlOrIdOrName);
  }

  /** The ids and names of the structures that the guide and its packages add to FHIR's. */
  public Collection<String> profileNames() {
    return catalog.profiles().stream()
        .flatMap(profile -> Stream.of(profile.id(), profile.name()))
        .distinct()
        .toList();
  }

  public Terminology terminology() {
    return terminology;
  }

  /** Changes whenever the content of the guide, a guide that it extends or a package does. */
  public String fingerprint() {
    return fingerprint;
  }

  public boolean has(DefinitionKind kind, String url) {
    return catalog.find(kind, url).isPresent();
  }

  /** A definition as FHIR XML, for HAPI. A structure comes with its snapshot. */
  public Optional<String> xml(DefinitionKind kind, String url) {
    return catalog
        .find(kind, url)
        .map(
            found ->
                kind == DefinitionKind.STRUCTURE
                    ? catalog.structure(url).orElseThrow().definition()
                    : found.content().get())
        .map(FhirXml::write);
  }

  /** The URLs of all definitions of a kind, FHIR's own among them. */
  public List<String> urls(DefinitionKind kind) {
    return catalog.all(kind).stream().map(Definition::url).toList();
  }
}
