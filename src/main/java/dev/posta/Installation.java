package dev.posta;

import java.nio.file.Path;

/**
 * Where Posta's own folders are. The launcher says so in the system property {@code posta.home}. A
 * library has no launcher, and uses the mappings and guides in its jar.
 */
public final class Installation {
  private Installation() {}

  /** A shipped folder, such as {@code mappings}. */
  public static Path folder(String name) {
    String home = System.getProperty("posta.home");
    Path root = home == null ? PackedFiles.folder().orElse(Path.of("")) : Path.of(home);
    return root.toAbsolutePath().resolve(name);
  }
}
