package dev.posta.ledger;

import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds records by the identifiers in them. What it is asked and what it gives are patient data.
 */
public final class RecordSearch {
  /**
   * Why a record was found.
   *
   * @param by {@code key} if its mapping found the identifier, {@code control-id}, or {@code text}
   *     if the record merely holds such a number
   * @param type of the resource that a key names
   */
  public record Match(
      long record, String by, String value, @Nullable String type, @Nullable String system) {}

  private static final String KEYS =
      """
      select record_id, 'key', min(value), min(type), min(system) from record_key
      where value = ? and record_id < ? group by record_id order by record_id desc limit ?\
      """;

  private static final String CONTROL_IDS =
      """
      select id, 'control-id', control_id, null, null from record
      where control_id = ? and id < ? order by id desc limit ?\
      """;

  private static final String NUMBERS =
      """
      select record_id, 'text', value, null, null from record_number
      where value = ? and record_id < ? order by record_id desc limit ?\
      """;

  private final Ledger ledger;

  public RecordSearch(Ledger ledger) {
    this.ledger = ledger;
  }

  /**
   * Newest first, and each record once, by its surest match.
   *
   * @param numbers as {@link BareNumbers} writes them
   */
  public Page<Match> find(
      Collection<String> keys, String controlId, Collection<String> numbers, long from, int most) {
    long before = from == Page.FIRST ? Long.MAX_VALUE : from;
    Map<Long, Match> found = new TreeMap<>(Comparator.reverseOrder());
    for (List<Match> matches :
        List.of(
            matches(KEYS, keys, before, most),
            matches(CONTROL_IDS, List.of(controlId), before, most),
            matches(NUMBERS, numbers, before, most))) {
      matches.forEach(match -> found.putIfAbsent(match.record(), match));
    }
    return Page.of(found.values().stream().limit(most).toList(), most, Match::record);
  }

  /** What the last attempt that reached the server left there. */
  public List<Attempt.Write> lastWrites(long record) {
    String query =
        "select coalesce(max(id), 0) from attempt"
            + " where record_id = ? and state in ('delivered', 'unchanged')";
    return ledger.read(
        sql -> RecordHistory.writes(sql, sql.list(query, row -> row.getLong(1), record).get(0)));
  }

  static void index(Sql sql, long record, Arrival arrival) throws SQLException {
    for (String value : arrival.identifying()) {
      for (String number : BareNumbers.in(value)) {
        sql.send("insert into record_number values (?, ?) on conflict do nothing", record, number);
      }
    }
  }

  /** One query for each value, because an index is in order only within one. */
  private List<Match> matches(String query, Collection<String> values, long before, int most) {
    Sql.Row<Match> match =
        row ->
            new Match(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5));
    return values.stream()
        .map(IndexedText::of)
        .flatMap(value -> ledger.read(sql -> sql.list(query, match, value, before, most)).stream())
        .toList();
  }
}
