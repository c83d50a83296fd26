package dev.posta.ledger;

import java.util.List;
import java.util.stream.Stream;

/** Which of the rejected and waiting records to take up again. */
public final class Selection {
  /** All of them. */
  public static final Selection OPEN =
      new Selection("r.state in ('rejected', 'waiting')", List.of());

  /** The rejected ones. SQLite uses a partial index only for a query that repeats its condition. */
  public static final Selection REJECTED =
      new Selection("r.state in ('rejected', 'waiting') and r.state = 'rejected'", List.of());

  /** Those that the service has acknowledged and not yet delivered. */
  public static final Selection QUEUED = new Selection("r.queued = 1", List.of());

  /** Those rejected for want of a resource that a record has since put on their server. */
  public static final Selection NO_LONGER_WAITING_FOR_ANOTHER =
      new Selection(
          """
          r.id in (
            select a.record_id from record_key a cross join record_key o cross join record there
              cross join channel its cross join record waits cross join channel own
            where a.role = 'awaited' and o.value = a.value and o.system = a.system
              and o.type = a.type and o.role = 'own' and there.id = o.record_id
              and there.state in ('delivered', 'unchanged') and its.id = there.channel_id
              and waits.id = a.record_id and waits.state = 'rejected' and there.seen >= waits.seen
              and own.id = waits.channel_id and own.server = its.server)\
          """,
          List.of());

  /** On {@code record r} and {@code channel c}. */
  final String condition;

  final List<Object> arguments;

  private Selection(String condition, List<Object> arguments) {
    this.condition = condition;
    this.arguments = arguments;
  }

  public Selection forServer(String server) {
    return and("c.server = ?", List.of(server));
  }

  /** Those that one of these runs read or tried. With none, no fewer; so too below. */
  public Selection ofRuns(List<Long> runs) {
    String marks = Sql.marks(runs.size());
    return and(
        "(r.run_id in %s or r.id in (select record_id from attempt where run_id in %s))"
            .formatted(marks, marks),
        Stream.concat(runs.stream(), runs.stream()).toList());
  }

  public Selection withErrors(List<String> codes) {
    return and(
        "r.id in (select record_id from problem where severity = 'error' and code in %s)"
            .formatted(Sql.marks(codes.size())),
        codes);
  }

  /** Those whose first error has this code and field; {@code ""} stands for no field. */
  public Selection causedBy(String code, String field) {
    return and("r.cause = ? and r.cause_field = ?", List.of(code, field));
  }

  /** Those that this run rejected, whichever run tried them last. */
  public Selection rejectedIn(long run) {
    // The sum keeps the planner on the records' own index.
    return and(
        "r.id + 0 in (select record_id from attempt where run_id = ? and state = 'rejected')",
        List.of(run));
  }

  public Selection upTo(long record) {
    return and("r.id <= ?", List.of(record));
  }

  /** Those rejected for one of these codes, which the table that the message names did not have. */
  public Selection withUnknownCodes(String message, List<String> codes) {
    return and(
        "r.id in (select p.record_id from problem p where %s and p.message = ? and p.detail in %s)"
            .formatted(UnknownCodes.INDEXED, Sql.marks(codes.size())),
        Stream.concat(Stream.of(message), codes.stream()).toList());
  }

  public Selection numbered(List<Long> records) {
    return and("r.id in " + Sql.marks(records.size()), records);
  }

  private Selection and(String more, List<?> values) {
    return values.isEmpty()
        ? this
        : new Selection(
            condition + " and " + more,
            Stream.<Object>concat(arguments.stream(), values.stream()).toList());
  }
}
