package dev.posta.mapping.file;

import dev.posta.problem.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Text that is not saved yet, read as if it were the site's mapping of that name. Its author may
 * have no other access to the machine, so it reaches only that folder and the shipped mappings.
 *
 * @param folder the site's mappings
 */
public record Edit(Path folder, String name, String text) {
  public Edit {
    folder = folder.toAbsolutePath().normalize();
  }

  public Path file() {
    return folder.resolve(name + ".yaml");
  }

  boolean is(Path path) {
    return path.toAbsolutePath().normalize().equals(file());
  }

  /** Whether the path stays inside, also after links are followed. It need not exist. */
  boolean reaches(Path path) {
    try {
      Path real = real(path.toAbsolutePath().normalize());
      return real.startsWith(real(folder)) || real.startsWith(real(MappingFiles.shippedFolder()));
    } catch (IOException e) {
      return false;
    }
  }

  /** Says the same whether or not there is such a file. */
  void requireReach(Stream<Path> places, Position at) {
    if (!places.allMatch(this::reaches)) {
      throw new Fault(
          at, "mapping-outside", "this leads out of the mappings folder; move the file into it");
    }
  }

  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName());
  }
}
