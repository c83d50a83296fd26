package dev.posta.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For each resource on each server, what delivery must remember to keep records in order. */
public final class Timeline {
  private static final int PER_QUERY = 250;

  /**
   * One resource.
   *
   * @param resource such as {@code Patient/12}
   * @param latest the time of the newest record applied to it
   * @param notes delivery's own, which the ledger does not read
   */
  public record Mark(String resource, @Nullable String version, long latest, String notes) {}

  private final Ledger ledger;
  private final boolean shared;

  /** For a caller that delivers to its server alone. */
  public Timeline(Ledger ledger) {
    this(ledger, false);
  }

  /**
   * @param shared whether other workers deliver to the same server meanwhile
   */
  public Timeline(Ledger ledger, boolean shared) {
    this.ledger = ledger;
    this.shared = shared;
  }

  public boolean isShared() {
    return shared;
  }

  /** Runs {@code work} while no other worker writes a resource under any of these keys. */
  public <T> T holding(String server, List<String> keys, Supplier<T> work) {
    return ledger.exclusively(keys.stream().map(key -> "key " + server + " " + key).toList(), work);
  }

  /** The marks of those resources that have one. */
  public List<Mark> marks(String server, List<String> resources) {
    return anyOf(
        "select resource, version, latest, notes from timeline where server = ? and resource in ",
        row -> new Mark(row.getString(1), row.getString(2), row.getLong(3), row.getString(4)),
        server,
        resources);
  }

  /** The resources that once had any of these keys. */
  public List<String> formerHolders(String server, List<String> keys) {
    return anyOf(
        "select resource from former_key where server = ? and name in ",
        row -> row.getString(1),
        server,
        keys.stream().map(IndexedText::of).toList());
  }

  /** Puts each mark, with its resource's former keys, in the place of all that was known. */
  public void save(String server, Map<Mark, List<String>> marks) {
    if (marks.isEmpty()) {
      return;
    }
    ledger.write(
        sql -> {
          for (var one : marks.entrySet()) {
            Mark mark = one.getKey();
            sql.send(
                "insert into timeline values (?, ?, ?, ?, ?) on conflict (resource, server) do"
                    + " update set version = excluded.version, latest = excluded.latest, notes ="
                    + " excluded.notes",
                server,
                mark.resource,
                mark.version,
                mark.latest,
                mark.notes);
            sql.send(
                "delete from former_key where server = ? and resource = ?", server, mark.resource);
            for (String key : one.getValue()) {
              sql.send(
                  "insert into former_key values (?, ?, ?)",
                  server,
                  IndexedText.of(key),
                  mark.resource);
            }
          }
          return marks.size();
        });
  }

  private <T> List<T> anyOf(String query, Sql.Row<T> mapper, String server, List<String> values) {
    return ledger.read(
        sql -> {
          List<T> found = new ArrayList<>();
          for (int from = 0; from < values.size(); from += PER_QUERY) {
            List<String> some = values.subList(from, Math.min(values.size(), from + PER_QUERY));
            Object[] arguments = Stream.concat(Stream.of(server), some.stream()).toArray();
            found.addAll(sql.list(query + Sql.marks(some.size()), mapper, arguments));
          }
          return found;
        });
  }
}
