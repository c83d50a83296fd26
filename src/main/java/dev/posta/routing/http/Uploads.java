package dev.posta.routing.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.pipeline.Failures;
import dev.posta.routing.Leftovers;
import dev.posta.routing.feed.RefusalLog;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.ServerResponse;

/** Puts a file in the inbox, whole and synced to disk, or not at all. */
final class Uploads {
  private static final String PREFIX = ".upload-";
  private static final int NAME_BYTES = 200;

  /** The inbox would pass over these for ever. */
  private static final Pattern UNFIT =
      Pattern.compile(
          "(?is)|\\..*|.*[\\p{Cc}\\\\].*|.*\\.(part|partial|filepart|tmp|crdownload|camelLock)");

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Path inbox;
  private final Set<String> mappings;
  private final long maxBytes;
  private final RefusalLog log = new RefusalLog("/api/files");

  Uploads(Path inbox, Set<String> mappings, long maxBytes) {
    this.inbox = inbox;
    this.mappings = mappings;
    this.maxBytes = maxBytes;
  }

  /** Deletes what a killed process had half received, and so never confirmed. */
  void sweep(Leftovers leftovers) throws IOException {
    for (String mapping : mappings) {
      Path folder = Files.createDirectories(inbox.resolve(mapping));
      leftovers.sweep(folder, file -> file.getFileName().toString().startsWith(PREFIX));
    }
  }

  /** {@code path} is the mapping's name, a slash, and the file's. */
  ServerResponse receive(String path, InputStream body) {
    boolean nameless = mappings.contains(path);
    String mapping = nameless ? path : StringUtils.substringBeforeLast(path, "/");
    String name = nameless ? "upload" : StringUtils.substringAfterLast(path, "/");
    if (!mappings.contains(mapping)) {
      return Replies.unknownMapping(mapping, mappings);
    }
    if (UNFIT.matcher(name).matches() || name.getBytes(UTF_8).length > NAME_BYTES) {
      return Replies.error(
          HttpStatus.BAD_REQUEST,
          "file-name",
          "the file's name is empty, hidden, too long or that of an unfinished file; use another");
    }
    try {
      return store(mapping, name, body);
    } catch (IOException e) {
      Failures.cannotWrite(inbox.resolve(mapping), e).problems().forEach(log::add);
      return Replies.error(
          HttpStatus.SERVICE_UNAVAILABLE,
          "cannot-write",
          "the file could not be stored; send it again later");
    }
  }

  private ServerResponse store(String mapping, String name, InputStream body) throws IOException {
    Path folder = Files.createDirectories(inbox.resolve(mapping));
    Path half = Files.createTempFile(folder, PREFIX, "");
    try (FileChannel file = FileChannel.open(half, StandardOpenOption.WRITE)) {
      long size = IOUtils.copyLarge(body, Channels.newOutputStream(file), 0, maxBytes + 1);
      if (size > maxBytes) {
        return Replies.error(
            HttpStatus.CONTENT_TOO_LARGE,
            "limit-exceeded",
            "the file is larger than " + maxBytes + " bytes; zip it, or raise --max-upload-bytes");
      }
      if (size == 0) {
        return Replies.error(
            HttpStatus.BAD_REQUEST, "file-empty", "the request has no body; send the file as it");
      }
      file.force(true);
      // Two uploads of one name must not replace each other.
      String stored =
          STAMP.format(Instant.now())
              + "-"
              + UUID.randomUUID().toString().substring(0, 8)
              + "-"
              + name;
      Files.move(half, folder.resolve(stored), StandardCopyOption.ATOMIC_MOVE);
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      }
      return Replies.json(
          HttpStatus.ACCEPTED,
          new TreeMap<>(Map.of("mapping", mapping, "file", stored, "bytes", size)));
    } finally {
      Files.deleteIfExists(half);
    }
  }
}
