package dev.posta;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * The mappings and guides in Posta's jar, unpacked to a private temporary folder that ends with the
 * JVM. A zip file system would not do: Java 17 closes it for good when a reader is interrupted.
 */
final class PackedFiles {
  private static final String ROOT = "dev/posta/shipped/";

  private static @Nullable Path folder;
  private static List<Path> files = List.of();

  private PackedFiles() {}

  /** Empty unless Posta runs from its jar. */
  static synchronized Optional<Path> folder() {
    // The system may clear old temporary files away under a process that runs for months.
    if (folder == null || !files.stream().allMatch(Files::exists)) {
      URL packed = PackedFiles.class.getResource("/" + ROOT + "guides/r4/guide.yaml");
      try {
        if (packed != null && packed.openConnection() instanceof JarURLConnection connection) {
          // A cached jar is shared with others, and must not be closed.
          connection.setUseCaches(false);
          try (JarFile jar = connection.getJarFile()) {
            unpack(jar);
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot unpack Posta's mappings to java.io.tmpdir", e);
      }
    }
    return Optional.ofNullable(folder);
  }

  private static void unpack(JarFile jar) throws IOException {
    Path target = Files.createTempDirectory("posta-shipped-").toAbsolutePath();
    target.toFile().deleteOnExit();
    List<Path> unpacked = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(ROOT) && !entry.isDirectory()) {
        Path file = target;
        for (Path step : Path.of(entry.getName().substring(ROOT.length()))) {
          file = Files.createDirectories(file).resolve(step);
          file.toFile().deleteOnExit();
        }
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, file);
        }
        unpacked.add(file);
      }
    }
    files = unpacked;
    folder = target;
  }
}
