package dev.posta.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files that were given to the console, and how far each has come. */
public final class StoredUploads {
  /**
   * A file as it came.
   *
   * @param folder the name of the one that holds it
   * @param date when its rows were true
   */
  public record Received(String folder, String name, String mapping, long bytes, Instant date) {}

  /**
   * An upload as it stands.
   *
   * @param mappingVersion that of its last dry run
   * @param findings of its last dry run or import, as JSON
   */
  public record Stored(
      long id,
      Received file,
      Instant received,
      String state,
      String mappingVersion,
      int percent,
      @Nullable Long run,
      @Nullable String findings) {

    /** Whether its dry run or its import is under way. */
    public boolean busy() {
      return state.equals("rehearsing") || state.equals("importing");
    }
  }

  private static final String ALL = "select * from upload ";

  private final Ledger ledger;

  public StoredUploads(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Adds one whose dry run is about to start. */
  public long add(Received file, String mappingVersion) {
    String process = ledger.process();
    return ledger.write(
        sql ->
            sql.insert(
                """
                insert into upload
                  (folder, name, mapping, bytes, as_of, received, state, mapping_version, process)
                values (?, ?, ?, ?, ?, ?, 'rehearsing', ?, ?)\
                """,
                file.folder,
                file.name,
                file.mapping,
                file.bytes,
                file.date,
                Instant.now(),
                mappingVersion,
                process));
  }

  /** Newest first. */
  public List<Stored> all() {
    return ledger.read(sql -> sql.list(ALL + "order by id desc", StoredUploads::stored));
  }

  public Optional<Stored> numbered(long id) {
    return ledger.read(sql -> sql.first(ALL + "where id = ?", StoredUploads::stored, id));
  }

  public Optional<Long> importedBy(long run) {
    return ledger.read(
        sql -> sql.first("select id from upload where run_id = ?", row -> row.getLong(1), run));
  }

  /** Starts the next step, unless somebody else has moved the upload on since it was read. */
  public boolean start(Stored upload, String state, String mappingVersion) {
    String update =
        """
        update upload set state = ?, mapping_version = ?, process = ?, percent = 0, run_id = null,
          findings = null
        where id = ? and state = ?\
        """;
    String process = ledger.process();
    return ledger.write(
            sql -> sql.update(update, state, mappingVersion, process, upload.id, upload.state))
        == 1;
  }

  /** Marks the dry runs and imports whose process is gone. */
  public void markInterrupted() {
    String busy = " state in ('rehearsing', 'importing')";
    String query = "select distinct process from upload where" + busy;
    String update = "update upload set state = 'interrupted' where process = ? and" + busy;
    for (String process : ledger.read(sql -> sql.list(query, row -> row.getString(1)))) {
      if (!ledger.read(sql -> ledger.isAlive(sql, process))) {
        ledger.write(sql -> sql.update(update, process));
      }
    }
  }

  public void advance(long id, int percent) {
    ledger.write(sql -> sql.update("update upload set percent = ? where id = ?", percent, id));
  }

  public void link(long id, long run) {
    ledger.write(sql -> sql.update("update upload set run_id = ? where id = ?", run, id));
  }

  public void end(long id, String state, @Nullable String findings) {
    String update = "update upload set state = ?, findings = ? where id = ?";
    ledger.write(sql -> sql.update(update, state, findings, id));
  }

  /** Deletes it, unless somebody else has moved it on since it was read. */
  public boolean delete(Stored upload) {
    String delete = "delete from upload where id = ? and state = ?";
    return ledger.write(sql -> sql.update(delete, upload.id, upload.state)) == 1;
  }

  private static Stored stored(ResultSet row) throws SQLException {
    long run = row.getLong("run_id");
    return new Stored(
        row.getLong("id"),
        new Received(
            row.getString("folder"),
            row.getString("name"),
            row.getString("mapping"),
            row.getLong("bytes"),
            Instant.ofEpochMilli(row.getLong("as_of"))),
        Instant.ofEpochMilli(row.getLong("received")),
        row.getString("state"),
        row.getString("mapping_version"),
        row.getInt("percent"),
        run == 0 ? null : run,
        row.getString("findings"));
  }
}
