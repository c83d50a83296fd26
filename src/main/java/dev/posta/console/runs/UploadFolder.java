package dev.posta.console.runs;

import dev.posta.console.web.Rebuff;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.apache.commons.io.IOUtils;
import org.springframework.http.HttpStatus;

/** One upload's place on disk. No part of its path comes from the sender. */
record UploadFolder(Path path) {

  static Rebuff tooLarge(long mostBytes) {
    return new Rebuff(
        HttpStatus.CONTENT_TOO_LARGE,
        "limit-exceeded",
        "the file is larger than " + mostBytes + " bytes; zip it, or raise --max-upload-bytes");
  }

  Path input() {
    return path.resolve("input");
  }

  Path reports() {
    return path.resolve("report");
  }

  boolean hasReports() {
    return Files.exists(reports().resolve("report.json"));
  }

  /** Stores the file with its date, which orders its rows among others, and returns its size. */
  long store(InputStream body, long mostBytes, Instant date) {
    try {
      PrivateFiles.folder(path);
      long size;
      try (OutputStream out = Files.newOutputStream(input())) {
        size = IOUtils.copyLarge(body, out, 0, mostBytes + 1);
      }
      if (size > mostBytes) {
        throw tooLarge(mostBytes);
      } else if (size == 0) {
        throw new Rebuff(HttpStatus.BAD_REQUEST, "file-empty", "the file is empty; choose another");
      }
      Files.setLastModifiedTime(PrivateFiles.restrict(input()), FileTime.from(date));
      return size;
    } catch (IOException e) {
      throw Failures.cannotWrite(path, e);
    }
  }

  void delete() {
    delete(path);
  }

  static void delete(Path part) {
    try {
      PrivateFiles.deleteTree(part);
    } catch (IOException e) {
      throw Failures.cannotWrite(part, e);
    }
  }
}
