package dev.posta.mapping.file;

import dev.posta.Installation;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of one mapping, and remembers their text for its version. */
public final class MappingFiles {
  private static final int MAX_BYTES = 16 << 20;

  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final @Nullable Edit edit;

  MappingFiles(@Nullable Edit edit) {
    this.edit = edit;
  }

  /** The names of the shipped mappings, such as {@code cl/adt}. */
  public static List<String> shipped() {
    return namesIn(shippedFolder());
  }

  /** The names of the shipped mappings and of the site's own. */
  public static List<String> available() {
    return roots().stream().flatMap(root -> namesIn(root).stream()).distinct().sorted().toList();
  }

  /** The file behind one of those names. The site's takes the place of a shipped one. */
  public static Optional<Path> fileOf(String name) {
    return roots().stream()
        .filter(root -> namesIn(root).contains(name))
        .map(root -> root.resolve(name + ".yaml"))
        .findFirst();
  }

  /** The site's folder, if it has one, and then the shipped one. */
  public static List<Path> roots() {
    return Stream.concat(SiteFolder.find().stream(), Stream.of(shippedFolder())).toList();
  }

  private static List<String> namesIn(Path root) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root, 2, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.startsWith(".") && !name.contains("/."))
          .filter(name -> name.endsWith(".yaml") && !name.endsWith("blocks.yaml"))
          .map(name -> name.substring(0, name.length() - ".yaml".length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path shippedFolder() {
    return Installation.folder("mappings").normalize();
  }

  /** As {@link #fileOf}, but an edit is there before it is saved. */
  Optional<Path> named(String name) {
    return edit != null && edit.name().equals(name) ? Optional.of(edit.file()) : fileOf(name);
  }

  /** The first folder that has the name, with or without one of the endings. */
  Optional<Path> find(List<Path> folders, String name, String... endings) {
    return places(folders, name, endings).filter(this::has).map(Path::normalize).findFirst();
  }

  /** The same for a name in a mapping, which an edit must not point outside its folder. */
  Optional<Path> find(List<Path> folders, Yaml name, String... endings) {
    Optional<Path> found = find(folders, name.text(), endings);
    if (found.isEmpty() && edit != null) {
      List<Path> own = folders.stream().filter(one -> !one.startsWith(shippedFolder())).toList();
      edit.requireReach(places(own, name.text(), endings), name.at());
    }
    return found;
  }

  private boolean has(Path file) {
    return edit == null
        ? Files.isRegularFile(file)
        : edit.is(file) || (edit.reaches(file) && Files.isRegularFile(file.normalize()));
  }

  private static Stream<Path> places(List<Path> folders, String name, String... endings) {
    List<String> names = new ArrayList<>(List.of(name));
    Stream.of(endings).forEach(ending -> names.add(name + ending));
    try {
      return folders.stream()
          .flatMap(folder -> names.stream().map(folder::resolve))
          .toList()
          .stream();
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  /** The folder that a line of a site's mapping names, relative to that mapping. */
  public Optional<Path> folderBeside(Yaml name) {
    Path folder;
    try {
      folder = Path.of(name.at().file()).resolveSibling(name.text());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (edit != null) {
      folder = folder.normalize();
      edit.requireReach(Stream.of(folder), name.at());
    }
    return Optional.of(folder).filter(Files::isDirectory);
  }

  /** How messages name a file: a shipped one without its folder, any other as the user gave it. */
  public static String label(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return absolute.startsWith(shippedFolder())
        ? shippedFolder().relativize(absolute).toString().replace('\\', '/')
        : file.toString();
  }

  String read(Path file) {
    try {
      if (edit != null) {
        edit.requireReach(Stream.of(file), Position.of(label(file)));
      }
      String written = edit != null && edit.is(file) ? edit.text() : decode(file);
      String text = Normalizer.normalize(written, Normalizer.Form.NFC);
      texts.put(file.toAbsolutePath().normalize(), text);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new Refusal(
          Position.of(label(file)), "mapping-unreadable", "cannot read it; check its permissions");
    }
  }

  public boolean hasRead(Path file) {
    return texts.containsKey(file.toAbsolutePath().normalize());
  }

  /** The text of every file read so far. */
  public List<String> texts() {
    return List.copyOf(texts.values());
  }

  private static String decode(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new Fault(Position.of(label(file)), "mapping-limit", "the file is over 16 MB");
    }
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      long line = 1;
      for (int i = 0; i < in.position(); i++) {
        line += bytes[i] == '\n' ? 1 : 0;
      }
      throw new Fault(
          new Position(label(file), line, 1), "mapping-syntax", "this is not UTF-8; save it so");
    }
  }
}
