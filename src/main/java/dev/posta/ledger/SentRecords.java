package dev.posta.ledger;

import dev.posta.mapping.result.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a run need not send, because its server has it under the same version of the mapping. */
public final class SentRecords {
  /** A resource that a standing record wrote, with that record's keys. */
  public record Trace(String type, String id, @Nullable String version, List<Key> keys) {}

  private record Standing(String digest, long id, long run, long seen) {}

  private final Ledger ledger;
  private final OpenRun run;

  public SentRecords(Ledger ledger, OpenRun run) {
    this.ledger = ledger;
    this.run = run;
  }

  /**
   * Those of the digests that stand.
   *
   * @param thisRunToo whether one that this very run has sent counts
   */
  public Set<String> among(List<String> digests, boolean thisRunToo) {
    List<Object> arguments = new ArrayList<>(List.of(run.channel(), run.header().mappingVersion()));
    arguments.addAll(digests);
    List<Standing> found =
        ledger.read(
            sql ->
                sql.list(
                    "select digest, id, standing, seen from record where channel_id = ?"
                        + " and mapping_version = ? and standing is not null and digest in "
                        + Sql.marks(digests.size()),
                    row ->
                        new Standing(
                            row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4)),
                    arguments.toArray()));
    keepFromRetention(found);
    return found.stream()
        .filter(one -> thisRunToo || one.run != run.id())
        .map(Standing::digest)
        .collect(Collectors.toSet());
  }

  private void keepFromRetention(List<Standing> found) {
    long old = run.started().minus(Retention.SEEN_PRECISION).toEpochMilli();
    List<Standing> stale = found.stream().filter(one -> one.seen < old).toList();
    if (run.id() != 0 && !stale.isEmpty()) {
      ledger.write(
          sql -> {
            for (Standing one : stale) {
              sql.update("update record set seen = ? where id = ?", run.started(), one.id);
            }
            return stale.size();
          });
    }
  }

  /**
   * Forgets the records of earlier runs that wrote under any of these keys, which this run is about
   * to overwrite. Returns whether there were any.
   */
  public boolean supersede(List<RecordKey> keys) {
    Set<Long> earlier =
        ledger.read(
            sql -> {
              Set<Long> ids = new HashSet<>();
              for (RecordKey key : keys) {
                ids.addAll(
                    sql.list(
                        """
                        select r.id from record_key k cross join record r
                        where k.value = ? and k.system = ? and k.type = ? and k.role = 'own'
                          and r.id = k.record_id and r.channel_id = ? and r.standing <> ?\
                        """,
                        row -> row.getLong(1),
                        IndexedText.of(key.key().value()),
                        key.key().system(),
                        key.type(),
                        run.channel(),
                        run.id()));
              }
              return ids;
            });
    return !earlier.isEmpty()
        && ledger.write(
            sql -> {
              for (long id : earlier) {
                sql.update("update record set standing = null where id = ?", id);
              }
              return true;
            });
  }

  /** A resource of the newest record that stands. */
  public Optional<Trace> latest() {
    return ledger.read(
        sql -> {
          long record =
              sql.first(
                      "select max(id) from record where channel_id = ? and standing is not null",
                      row -> row.getLong(1),
                      run.channel())
                  .orElse(0L);
          List<Key> keys =
              sql.list(
                  "select system, coalesce(long_value, value) from record_key where record_id = ?",
                  row -> new Key(row.getString(1), row.getString(2)),
                  record);
          return sql.first(
              """
              select type, resource_id, version from written
              where attempt_id = (select max(id) from attempt where record_id = ?)
                and type in (select type from record_key where record_id = ? and role = 'own')
              order by change\
              """,
              row -> new Trace(row.getString(1), row.getString(2), row.getString(3), keys),
              record,
              record);
        });
  }

  /** Forgets all that stands in this channel. */
  public void forgetAll() {
    ledger.write(
        sql ->
            sql.update(
                "update record set standing = null where channel_id = ? and standing is not null",
                run.channel()));
  }
}
