package dev.posta.authoring.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.posta.Installation;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The site's folder of mappings, which need not exist yet. A file goes by its name in there, such
 * as {@code cl/adt.yaml}.
 */
public final class SiteFiles {
  /** The version of a file that does not exist. */
  public static final String ABSENT = "";

  /** No part is empty or starts with a dot, so none leads upwards or to a hidden file. */
  private static final Pattern PART = Pattern.compile("[^.\\\\:\\p{Cc}][^\\\\:\\p{Cc}]{0,99}");

  /** A file lock keeps out other processes, but throws at a second thread of this one. */
  private static final Object WRITING = new Object();

  private final Path folder;

  public SiteFiles(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  public Path folder() {
    return folder;
  }

  /**
   * Where a file is, or would be.
   *
   * @throws Refusal {@code path-outside}, if the name or a link on its way leaves the folder
   */
  public Path resolve(String name) {
    for (String part : name.split("/", -1)) {
      if (!PART.matcher(part).matches()) {
        throw outside();
      }
    }
    Path file = folder.resolve(name);
    if (!holds(file)) {
      throw outside();
    }
    return file;
  }

  /** Whether a path, which need not exist, is in the folder once its links are followed. */
  public boolean holds(Path path) {
    return isWithin(path, folder);
  }

  public Optional<String> read(String name) {
    Path file = resolve(name);
    try {
      return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
    } catch (IOException e) {
      throw new Refusal("mapping-unreadable", name + " cannot be read as a UTF-8 file");
    }
  }

  /** Changes whenever the file's text does. */
  public String versionOf(String name) {
    return read(name).map(SiteFiles::versionOfText).orElse(ABSENT);
  }

  /** The version of a file with this text: for one who has just read it. */
  public static String versionOfText(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  /**
   * Replaces or creates a file in one step, and gives its new version.
   *
   * @param basedOn the version that the edit started from, or {@link #ABSENT}
   * @throws Refusal {@code edit-conflict}, if the file has another version by now
   */
  public String write(String name, String text, String basedOn) {
    change(name, basedOn, file -> replace(file, text));
    return versionOfText(text);
  }

  /** Deletes a file, on the terms of {@link #write}. */
  public void delete(String name, String basedOn) {
    change(name, basedOn, Files::deleteIfExists);
  }

  /** Refuses as {@link #write} would, for one who has long work to do before writing. */
  public void requireVersion(String name, String basedOn) {
    if (!versionOf(name).equals(basedOn)) {
      throw new Refusal(
          "edit-conflict", name + " has changed since this edit began; load it again");
    }
  }

  private void change(String name, String basedOn, Change change) {
    Path file = resolve(name);
    if (isWithin(file, Installation.folder("mappings"))) {
      throw new Refusal(
          "mappings-folder", "shipped files are never edited; name another POSTA_MAPPINGS");
    }
    synchronized (WRITING) {
      try (FileChannel lock =
          FileChannel.open(Files.createDirectories(folder).resolve(".lock"), CREATE, WRITE)) {
        lock.lock();
        requireVersion(name, basedOn);
        change.apply(file);
      } catch (IOException e) {
        throw new Refusal(
            "mappings-folder",
            "cannot write " + name + " in " + folder + "; check its permissions and the disk");
      }
    }
  }

  private static void replace(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Path draft = file.resolveSibling("." + UUID.randomUUID());
    try {
      Files.writeString(draft, text, CREATE_NEW, WRITE, SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean isWithin(Path path, Path root) {
    try {
      return real(path.toAbsolutePath()).startsWith(real(root));
    } catch (IOException linkToNowhere) {
      return false;
    }
  }

  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path, NOFOLLOW_LINKS)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName()).normalize();
  }

  private static Refusal outside() {
    return new Refusal(
        "path-outside", "this is no name of a file in the mappings folder, such as cl/adt.yaml");
  }

  @FunctionalInterface
  private interface Change {
    void apply(Path file) throws IOException;
  }
}
