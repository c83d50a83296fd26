package dev.posta.mapping.file;

import dev.posta.guide.Guide;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapping file laid over what it extends and includes. */
public final class MappingDocument {
  private static final String FORMAT = "1";
  private static final List<String> SHARED_KEYS =
      List.of(
          "format",
          "include",
          "settings",
          "columns",
          "tables",
          "blocks",
          "let",
          "check",
          "resources",
          Variants.KEY);
  public static final List<String> KEYS =
      List.of(
          "format",
          "extends",
          "include",
          "source",
          "accepts",
          "messages",
          "guide",
          "settings",
          "columns",
          "one-of",
          "group-by",
          "tables",
          "blocks",
          "let",
          "check",
          "resources",
          Variants.KEY);

  private final MappingFiles files;
  private final @Nullable Edit edit;
  private final List<Path> folders = new ArrayList<>();
  private final Set<Path> open = new HashSet<>();
  private final List<Yaml.Entries> layers = new ArrayList<>();
  private final String name;
  private final String reference;
  private final Yaml.Entries root;

  /** Reads a shipped mapping by its name, or any by its path. */
  public MappingDocument(String nameOrFile) {
    this(nameOrFile, null);
  }

  /** The same, as it would be once the edit is saved. */
  public MappingDocument(String nameOrFile, @Nullable Edit edit) {
    this.edit = edit;
    files = new MappingFiles(edit);
    Optional<Path> named = files.named(nameOrFile);
    Path file =
        named
            .or(
                () ->
                    files.find(
                        List.of(Path.of(""), MappingFiles.shippedFolder()), nameOrFile, ".yaml"))
            .orElseThrow(() -> unknown(nameOrFile, MappingFiles.available()));
    name = named.isPresent() ? nameOrFile : MappingFiles.label(file).replaceFirst("\\.ya?ml$", "");
    boolean shipped = named.isPresent() && file.startsWith(MappingFiles.shippedFolder());
    reference = shipped ? nameOrFile : file.toAbsolutePath().normalize().toString();
    load(file, KEYS, List.of());
    root = laid(List.of());
    root.get("guide").map(MappingDocument::countryFolder).ifPresent(folders::addAll);
  }

  public String name() {
    return name;
  }

  /** The shipped name, or the file's absolute path. */
  public String reference() {
    return reference;
  }

  /** The mapping without any guide's variants. */
  public Yaml.Entries root() {
    return root;
  }

  /** The mapping with its variants for a guide. */
  public Yaml.Entries under(Guide guide) {
    List<String> known = new ArrayList<>(Guide.shipped());
    known.addAll(guide.lineage());
    Faults faults = new Faults();
    layers.stream()
        .flatMap(Variants::named)
        .filter(one -> !known.contains(one.text()) && files.folderBeside(one).isEmpty())
        .forEach(one -> faults.add(Fault.unknown(one.at(), "guide", one.text(), Guide.shipped())));
    faults.throwIfAny();
    return laid(guide.lineage());
  }

  /**
   * The mapping that a table mapping names under {@code messages}. The settings of the table
   * mapping are laid over it, so that a site's two sources name the same people.
   */
  public Optional<MappingDocument> forMessages(Yaml.Entries mapping) {
    return mapping.get("messages").map(named -> forMessages(mapping, named));
  }

  private MappingDocument forMessages(Yaml.Entries mapping, Yaml named) {
    String other =
        files.named(named.text()).isPresent() ? named.text() : locate(folders, named).toString();
    MappingDocument document = new MappingDocument(other, edit);
    if (readsMessages(mapping) || !readsMessages(document.root)) {
      throw Fault.invalid(named.at(), "messages goes in a table mapping, and names one of HL7v2");
    }
    Map<String, Yaml.Entry> settings = new HashMap<>(mapping.byKey());
    settings.keySet().retainAll(Set.of("settings"));
    document.layers.add(new Yaml.Entries(settings, document.root.at()));
    return document;
  }

  private static boolean readsMessages(Yaml.Entries mapping) {
    return mapping.require("source").text().equals("hl7v2");
  }

  private Yaml.Entries laid(List<String> lineage) {
    return layers.stream()
        .flatMap(file -> Variants.layers(file, lineage).stream())
        .reduce(Yaml.Entries::overlaidWith)
        .orElseThrow();
  }

  public MappingFiles files() {
    return files;
  }

  /** Where code tables are looked for: beside the mapping first, then beside what it builds on. */
  List<Path> folders() {
    return folders;
  }

  private static Refusal unknown(String name, List<String> shipped) {
    String hint = Suggestion.didYouMean(name, shipped);
    return new Refusal(
        "mapping-unknown",
        name
            + " is neither a file nor a shipped mapping"
            + (hint.isEmpty() ? "; those are " + String.join(", ", shipped) : hint));
  }

  /** Adds the layers of a file, after those of what it extends and includes. */
  private void load(Path file, List<String> keys, List<Path> inherited) {
    Yaml.Entries own = YamlReader.read(MappingFiles.label(file), files.read(file)).map();
    checkFormat(own);
    own.only(keys);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    folders.add(folder);
    open.add(file.toAbsolutePath().normalize());
    own.get("extends").ifPresent(base -> extend(folder, base));
    // A copy of a shipped mapping still finds the blocks and tables of its guide's country.
    List<Path> fallbacks =
        Stream.concat(layers.stream(), Stream.of(own))
            .flatMap(layer -> layer.get("guide").stream())
            .reduce((lower, upper) -> upper)
            .map(MappingDocument::countryFolder)
            .orElse(inherited);
    for (Yaml include : own.items("include")) {
      Path included =
          locate(Stream.concat(Stream.of(folder), fallbacks.stream()).toList(), include);
      if (!files.hasRead(included)) {
        load(included, SHARED_KEYS, fallbacks);
      }
    }
    open.remove(file.toAbsolutePath().normalize());
    layers.add(own);
  }

  private void extend(Path folder, Yaml base) {
    // A site's cl/adt.yaml may extend the shipped mapping of the same name.
    List<Path> beside = MappingFiles.shipped().contains(base.text()) ? List.of() : List.of(folder);
    Path file = locate(beside, base);
    if (open.contains(file.toAbsolutePath().normalize())) {
      throw new Fault(base.at(), "mapping-cycle", base.text() + " ends up extending itself");
    }
    load(file, KEYS, List.of());
  }

  private Path locate(List<Path> folders, Yaml name) {
    List<Path> places = new ArrayList<>(folders);
    places.add(MappingFiles.shippedFolder());
    return files
        .find(places, name, ".yaml")
        .orElseThrow(() -> Fault.unknown(name.at(), "file", name.text(), MappingFiles.shipped()));
  }

  private static void checkFormat(Yaml.Entries file) {
    Optional<Yaml> format = file.get("format");
    if (format.isPresent() && !format.get().text().equals(FORMAT)) {
      throw new Fault(
          format.get().at(),
          "mapping-format",
          "this Posta reads format " + FORMAT + " only; a newer format needs a newer Posta");
    }
  }

  private static List<Path> countryFolder(Yaml guide) {
    String country = guide.text().split("-", 2)[0];
    return country.matches("\\w+")
        ? List.of(MappingFiles.shippedFolder().resolve(country))
        : List.of();
  }
}
