package dev.posta.mapping.file;

import dev.posta.Variables;
import dev.posta.problem.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where this process finds the site's own mappings. */
public final class SiteFolder {
  private static final String VARIABLE = "POSTA_MAPPINGS";

  private static volatile @Nullable Path inData;

  private SiteFolder() {}

  /**
   * From now on it is {@code mappings} in this data folder, unless the site has named another.
   *
   * @return the folder in force, which may not exist yet
   */
  public static Path defaultTo(Path data) {
    Path folder = data.resolve("mappings").toAbsolutePath().normalize();
    inData = folder;
    return named().orElse(folder);
  }

  static Optional<Path> find() {
    return named().or(() -> Optional.ofNullable(inData).filter(Files::isDirectory));
  }

  private static Optional<Path> named() {
    String site = System.getProperty("posta.mappings", Variables.get(VARIABLE));
    if (site.isBlank()) {
      return Optional.empty();
    }
    Path folder = Path.of(site).toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new Refusal("mappings-folder", VARIABLE + " names " + site + ", which is no folder");
    }
    return Optional.of(folder);
  }
}
