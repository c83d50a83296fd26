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

/** Finds and reads the files of one mapping, and remembers their text for its version. */
public final class MappingFiles {
  private static final int MAX_BYTES = 16 << 20;

  private final Map<Path, String> texts = new LinkedHashMap<>();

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

  /** The first folder that has the name, with or without one of the endings. */
  static Optional<Path> find(List<Path> folders, String name, String... endings) {
    List<String> names = new ArrayList<>(List.of(name));
    Stream.of(endings).forEach(ending -> names.add(name + ending));
    try {
      return folders.stream()
          .flatMap(folder -> names.stream().map(folder::resolve))
          .filter(Files::isRegularFile)
          .map(Path::normalize)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The folder that a line of a site's mapping names, relative to that mapping. */
  public static Optional<Path> folderBeside(Yaml name) {
    try {
      return Optional.of(Path.of(name.at().file()).resolveSibling(name.text()))
          .filter(Files::isDirectory);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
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
      if (Files.size(file) > MAX_BYTES) {
        throw new Fault(Position.of(label(file)), "mapping-limit", "the file is over 16 MB");
      }
      String text = Normalizer.normalize(decode(file), Normalizer.Form.NFC);
      texts.put(file.toAbsolutePath().normalize(), text);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new Refusal(
          Position.of(label(file)), "mapping-unreadable", "cannot read it; check its permissions");
    }
  }

  boolean hasRead(Path file) {
    return texts.containsKey(file.toAbsolutePath().normalize());
  }

  /** The text of every file read so far. */
  public List<String> texts() {
    return List.copyOf(texts.values());
  }

  private static String decode(Path file) throws IOException {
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
