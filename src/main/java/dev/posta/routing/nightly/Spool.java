package dev.posta.routing.nightly;

import dev.posta.ledger.FetchedFile;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.routing.Leftovers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;

/**
 * A route's fetched files that are not yet archived. They outlive a restart, and the origin's
 * overwriting them while the FHIR server is down.
 */
record Spool(Path folder) {
  private static final String HALF = ".fetch-";

  Path file(FetchedFile arrival) {
    return home(arrival).resolve(arrival.name());
  }

  /** Whether it was fetched to this disk. That holds from archiving to {@link #discard} too. */
  boolean knows(FetchedFile arrival) {
    return Files.isDirectory(home(arrival));
  }

  /** Two nights' files may have one name, but not one date and size too. */
  private Path home(FetchedFile arrival) {
    return folder.resolve(arrival.modified().toEpochMilli() + "-" + arrival.size());
  }

  /** Returns once the copy is on the disk. It keeps its date, which is the extract's time. */
  void fetch(Origin origin, FetchedFile arrival) throws IOException {
    Path file = file(arrival);
    Path home = home(arrival);
    new Leftovers(false).sweep(folder, path -> path.getFileName().toString().startsWith(HALF));
    // Renamed when whole, since a node that has lost its turn may still be copying the same file.
    Path half = Files.createTempFile(PrivateFiles.folder(folder), HALF, "");
    try {
      try (OutputStream out = Files.newOutputStream(half)) {
        origin.copy(arrival.name(), out);
      }
      Files.setLastModifiedTime(half, FileTime.from(arrival.modified()));
      PrivateFiles.folder(home);
      Files.move(half, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(half);
    }
    for (Path path : List.of(file, home, folder)) {
      try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
        channel.force(true);
      }
    }
  }

  void discard(FetchedFile arrival) throws IOException {
    Path file = file(arrival);
    Files.deleteIfExists(file);
    try {
      Files.deleteIfExists(home(arrival));
    } catch (DirectoryNotEmptyException shared) {
      // Another file has the same date and size, and the last one takes the folder along.
    }
  }
}
