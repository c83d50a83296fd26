package dev.posta.sandbox;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.posta.problem.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.SystemUtils;

/** The sandbox's Maven build, which runs only when its sources are newer than its result. */
final class SandboxBuild {
  private SandboxBuild() {}

  /** Synchronized because a file lock keeps out other processes, not other threads. */
  static synchronized String classPath(Path project) throws IOException, InterruptedException {
    Path target = target(project);
    Path libraries = target.resolve("classpath");
    if (isStale(project, libraries)) {
      Files.createDirectories(target);
      try (var lock = FileChannel.open(target.resolve("build.lock"), CREATE, WRITE)) {
        lock.lock();
        if (isStale(project, libraries)) {
          build(project, target);
        }
      }
    }
    return target.resolve("classes") + File.pathSeparator + Files.readString(libraries).strip();
  }

  /**
   * A release builds in the user's cache, which its launcher names. Releases share that folder and
   * their files' dates say nothing of their order, so each is told apart by its sources.
   */
  private static Path target(Path project) throws IOException {
    String cache = System.getProperty("posta.cache");
    if (cache == null) {
      return project.resolve("target");
    }
    MessageDigest digest = DigestUtils.getSha256Digest();
    for (Path source : sources(project)) {
      digest.update(Files.readAllBytes(source));
    }
    return Path.of(cache, "sandbox-" + HexFormat.of().formatHex(digest.digest(), 0, 6));
  }

  private static List<Path> sources(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project.resolve("src"))) {
      return Stream.concat(
              files.filter(Files::isRegularFile), Stream.of(project.resolve("pom.xml")))
          .sorted()
          .toList();
    }
  }

  private static boolean isStale(Path project, Path libraries) throws IOException {
    long built = libraries.toFile().lastModified();
    return sources(project).stream().anyMatch(source -> source.toFile().lastModified() > built)
        || !Files.exists(libraries)
        // Maven's own store may have been emptied since.
        || Pattern.compile(File.pathSeparator)
            .splitAsStream(Files.readString(libraries).strip())
            .anyMatch(jar -> !Files.exists(Path.of(jar)));
  }

  private static void build(Path project, Path target) throws IOException, InterruptedException {
    Path log = target.resolve("build.log");
    String mvn = SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn";
    Process maven =
        new ProcessBuilder(mvn, "-B", "-q", "-Dsandbox.target=" + target, "process-classes")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (maven.waitFor() != 0) {
      throw new Refusal(
          "sandbox-build", "Maven could not build the sandbox, which needs a JDK; see " + log);
    }
  }
}
