package dev.posta.authoring.workbench;

import dev.posta.Installation;
import dev.posta.authoring.site.SiteFiles;
import dev.posta.authoring.test.MappingTests;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.Edit;
import dev.posta.mapping.file.MappingFiles;
import dev.posta.problem.Refusal;
import dev.posta.source.ReadSettings;
import dev.posta.source.text.Decoding;
import dev.posta.source.text.EncodingEvidence;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The mappings that can be opened, with their tests: the site's, and behind them the shipped. */
public final class Shelf {
  /** In characters, for a mapping and for a sample. */
  public static final int LONGEST_TEXT = 500_000;

  private static final Pattern NEW_NAME =
      Pattern.compile("(?!tests/|tables/)(\\w[\\w.-]{0,59}/)?\\w[\\w.-]{0,59}(?<!blocks|\\.yaml)");

  private final SiteFiles site;
  private final SiteFiles shipped = new SiteFiles(Installation.folder("mappings"));

  public Shelf(SiteFiles site) {
    this.site = site;
  }

  /** Each name with its origin. */
  public Map<String, String> names() {
    Map<String, String> names = new TreeMap<>();
    MappingFiles.available().forEach(name -> names.put(name, isOwn(name) ? "site" : "shipped"));
    return names;
  }

  public Optional<Opened> open(String name) {
    String file = fileOf(name);
    Optional<String> own = site.read(file);
    String version = own.map(SiteFiles::versionOfText).orElse(SiteFiles.ABSENT);
    String origin = own.isPresent() ? "site" : "shipped";
    return own.or(() -> shipped.read(file))
        .map(text -> new Opened(name, text, version, origin, samples(name, text)));
  }

  /** The text of a mapping that the site does not have yet, and that extends a shipped one. */
  public Opened start(String name, String base) {
    if (Files.exists(site.resolve(fileOf(name)))) {
      throw new Refusal("mapping-exists", name + " exists already; open it, or take another name");
    }
    if (!Mapping.shipped().contains(base)) {
      throw new Refusal("mapping-unknown", "start from a shipped mapping, such as cl/patients");
    }
    String text = "format: 1\nextends: " + base + "\n";
    return new Opened(name, text, SiteFiles.ABSENT, "new", samples(name, text));
  }

  public Edit edit(String name, String text) {
    site.resolve(fileOf(name));
    return new Edit(site.folder(), name, text);
  }

  boolean isOwn(String name) {
    return Files.exists(site.folder().resolve(name + ".yaml"));
  }

  /** Until the site has a file or tests under a name, the shipped tests hold. */
  Path testsOf(String name) {
    Path own = site.resolve(testsName(name));
    if (!isOwn(name) && !Files.isDirectory(own)) {
      return shipped.resolve(testsName(name));
    }
    filesIn(own).forEach(file -> site.resolve(testsName(name) + "/" + file.getFileName()));
    return own;
  }

  static String testsName(String name) {
    return name.replaceFirst("[^/]+$", "tests/$0");
  }

  static List<Path> filesIn(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> file.isFile() && !file.getName().startsWith("."))
        .map(File::toPath)
        .toList();
  }

  private static String fileOf(String name) {
    if (!NEW_NAME.matcher(name).matches() && !MappingFiles.available().contains(name)) {
      throw new Refusal(
          "mapping-name",
          "a mapping's name is such as clinic or north/visits: letters, digits, - and _, in at"
              + " most one folder, and not ending in blocks or .yaml");
    }
    return name + ".yaml";
  }

  /** A mapping with no tests borrows the inputs of the shipped one that it extends. */
  private Map<String, String> samples(String name, String text) {
    List<Path> inputs = new ArrayList<>(MappingTests.inputsIn(testsOf(name)));
    if (inputs.isEmpty()) {
      Mapping.shipped().stream()
          .filter(base -> text.lines().anyMatch(("extends: " + base)::equals))
          .forEach(base -> inputs.addAll(MappingTests.inputsIn(shipped.resolve(testsName(base)))));
    }
    Map<String, String> samples = new LinkedHashMap<>();
    for (Path input : inputs) {
      textOf(input).ifPresent(sample -> samples.put(input.getFileName().toString(), sample));
    }
    return samples;
  }

  private static Optional<String> textOf(Path input) {
    try {
      if (Files.size(input) > LONGEST_TEXT) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(input);
      var evidence = new EncodingEvidence("");
      evidence.add(bytes);
      Decoding decoding = Decoding.choose(evidence, ReadSettings.of(Map.of()), null, doubt -> {});
      return Optional.of(decoding.show(bytes)).filter(text -> text.indexOf('\0') < 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
