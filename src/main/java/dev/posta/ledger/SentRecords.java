package dev.posta.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.posta.mapping.result.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a run need not send, because its server has it under the same version of the mapping. */
public final class SentRecords {
  /** A resource that a standing record wrote, with that record's keys. */
  public record Trace(String type, String id, @Nullable String version, List<Key> keys) {}

  private record Standing(String digest, long id, long run, long seen) {}

  private static final int PER_QUERY = 250;

  /** By way of the runs, since no index of the records begins with their channel. */
  private static final String STANDING =
      " where standing is not null and run_id in (select id from run where channel_id = ?)";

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
              sql.send("update record set seen = ? where id = ?", run.started(), one.id);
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
    Map<List<String>, List<String>> values =
        keys.stream()
            .collect(
                groupingBy(
                    key -> List.of(key.key().system(), key.type()),
                    mapping(key -> IndexedText.of(key.key().value()), toList())));
    Set<Long> earlier = new HashSet<>();
    values.forEach(
        (kind, ofKind) -> {
          for (int from = 0; from < ofKind.size(); from += PER_QUERY) {
            earlier.addAll(
                owners(kind, ofKind.subList(from, Math.min(ofKind.size(), from + PER_QUERY))));
          }
        });
    return !earlier.isEmpty()
        && ledger.write(
            sql -> {
              for (long id : earlier) {
                sql.send("update record set standing = null where id = ?", id);
              }
              return true;
            });
  }

  /** The standing records of earlier runs that own these values of one system and type. */
  private List<Long> owners(List<String> systemAndType, List<String> values) {
    List<Object> arguments = new ArrayList<>(systemAndType);
    arguments.addAll(List.of(run.channel(), run.id()));
    arguments.addAll(values);
    String query =
        """
        select r.id from record_key k cross join record r
        where k.system = ? and k.type = ? and k.role = 'own' and r.id = k.record_id
          and r.channel_id = ? and r.standing <> ? and k.value in %s\
        """
            .formatted(Sql.marks(values.size()));
    return ledger.read(sql -> sql.list(query, row -> row.getLong(1), arguments.toArray()));
  }

  /** A resource of the newest record that stands. */
  public Optional<Trace> latest() {
    return ledger.read(
        sql -> {
          long record =
              sql.first(
                      "select max(id) from record" + STANDING, row -> row.getLong(1), run.channel())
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
    ledger.write(sql -> sql.update("update record set standing = null" + STANDING, run.channel()));
  }
}
