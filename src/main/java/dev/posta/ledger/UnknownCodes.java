package dev.posta.ledger;

import java.util.List;

/** The codes that records are rejected for, because a code table does not have them. */
public final class UnknownCodes {
  /**
   * One code of one table.
   *
   * @param message of its problem, which names the table
   * @param code as it was read, so it may be a patient value
   * @param example the newest of its records, which {@code mapping} read
   */
  public record Entry(
      String message, String code, long records, long example, MappingChoice mapping) {}

  /** On {@code problem p}: the condition of the index {@code problem_unknown_code}. */
  static final String INDEXED =
      "p.code = 'code-unknown' and p.severity = 'error' and length(p.detail) <= 200";

  private final Ledger ledger;

  public UnknownCodes(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Those that hold up the most records first. */
  public List<Entry> mostFrequent(int most) {
    // Worded so that both tables are read from an index: "+ 0" rules out a search for each record.
    return ledger.read(
        sql ->
            sql.list(
                """
                select g.message, g.detail, g.records, g.example, c.mapping, u.options
                from (
                  select p.message, p.detail, count(distinct p.record_id) as records,
                    max(p.record_id) as example
                  from problem p where %s and p.record_id + 0 in (
                    select id from record
                    where state in ('rejected', 'waiting') and state = 'rejected')
                  group by p.message, p.detail order by records desc, example desc limit ?) g
                join record e on e.id = g.example join channel c on c.id = e.channel_id
                join run u on u.id = e.run_id
                order by g.records desc, g.detail\
                """
                    .formatted(INDEXED),
                row ->
                    new Entry(
                        row.getString(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getLong(4),
                        MappingChoice.parse(row.getString(5), row.getString(6))),
                most));
  }
}
