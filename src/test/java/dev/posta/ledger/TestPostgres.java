package dev.posta.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.jspecify.annotations.Nullable;

/** A real PostgreSQL on loopback, one for the JVM, in which each test gets a database. */
public final class TestPostgres {
  private static final AtomicInteger DATABASES = new AtomicInteger();
  private static final EmbeddedPostgres SERVER = start();

  private static LedgerAddress.@Nullable Postgres template;

  private TestPostgres() {}

  /** An empty database. Its URL names the user, so it is all that {@code --ledger} needs. */
  public static LedgerAddress.Postgres newDatabase() {
    return newDatabase("");
  }

  /** A copy of an empty ledger, which is quicker than migrating one. */
  static synchronized LedgerAddress.Postgres newLedger() {
    if (template == null) {
      template = newDatabase();
      Ledger.open(template).close();
    }
    return newDatabase("template " + name(template));
  }

  static LedgerAddress.Postgres newDatabase(String options) {
    String name = "posta" + DATABASES.incrementAndGet();
    administer("create database " + name + " " + options);
    return new LedgerAddress.Postgres(url(name), "", "");
  }

  /** An outage of this database alone: its sessions end, and it takes no new one. */
  public static void takeAway(LedgerAddress.Postgres database) {
    administer("alter database " + name(database) + " allow_connections false");
    administer(
        "select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = '%s'"
            .formatted(name(database)));
  }

  public static void bringBack(LedgerAddress.Postgres database) {
    administer("alter database " + name(database) + " allow_connections true");
  }

  private static void administer(String command) {
    try (Connection connection = DriverManager.getConnection(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute(command);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String name(LedgerAddress.Postgres database) {
    return database.toString().replaceFirst(".*/", "");
  }

  private static String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + SERVER.getPort() + "/" + database + "?user=postgres";
  }

  private static EmbeddedPostgres start() {
    try {
      EmbeddedPostgres.Builder builder =
          EmbeddedPostgres.builder()
              .setServerConfig("listen_addresses", "127.0.0.1")
              .setServerConfig("unix_socket_directories", "")
              // The library turns it off, which would flatter the benchmarks.
              .setServerConfig("fsync", System.getProperty("bench.fsync", "off"))
              .setLocaleConfig("locale", "C")
              .setPGStartupWait(Duration.ofMinutes(1));
      installed().ifPresent(folder -> builder.setPgBinaryResolver((os, cpu) -> launchers(folder)));
      return builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The library takes a server only as an archive, so it gets one of scripts that call this one.
   */
  private static InputStream launchers(Path installed) throws IOException {
    var archive = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new XZCompressorOutputStream(archive, 0))) {
      for (String program : List.of("bin/initdb", "bin/pg_ctl", "bin/postgres")) {
        byte[] script =
            ("#!/bin/sh\nexec " + installed.resolve(program) + " \"$@\"\n").getBytes(UTF_8);
        var entry = new TarArchiveEntry(program);
        entry.setSize(script.length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(script);
        tar.closeArchiveEntry();
      }
    }
    return new ByteArrayInputStream(archive.toByteArray());
  }

  /** Debian's newest, if there is one; otherwise the library unpacks its own. */
  private static Optional<Path> installed() throws IOException {
    Path versions = Path.of("/usr/lib/postgresql");
    if (!Files.isDirectory(versions)) {
      return Optional.empty();
    }
    try (Stream<Path> folders = Files.list(versions)) {
      return folders
          .filter(folder -> Files.isExecutable(folder.resolve("bin/initdb")))
          .max(Comparator.naturalOrder());
    }
  }
}
