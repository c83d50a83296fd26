package dev.posta.ledger;

import java.security.SecureRandom;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Which of one server's queued records the workers have been told of. */
public final class Publications {
  private static final int SECRET_BYTES = 32;
  private static final String OF_SERVER =
      " and channel_id in (select id from channel where server = ?)";

  private final Ledger ledger;
  private final String server;

  public Publications(Ledger ledger, String server) {
    this.ledger = ledger;
    this.server = server;
  }

  /** The key under which every node of this ledger hashes patients' identifiers. */
  public byte[] secret() {
    byte[] fresh = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(fresh);
    return ledger.write(
        sql -> {
          sql.update("insert into queue_secret values (1, ?) on conflict do nothing", fresh);
          return sql.list("select secret from queue_secret", row -> row.getBytes(1)).get(0);
        });
  }

  /** The oldest that are still to be published. */
  public List<StoredRecord> due(int most) {
    String query =
        "select id from record where queued = 1 and published = 0"
            + OF_SERVER
            + " order by id limit ?";
    return ledger.read(
        sql -> OpenRecords.records(sql, sql.list(query, row -> row.getLong(1), server, most)));
  }

  /** Keeps each record's patient keys for as long as it is queued. */
  public void saveKeys(Map<Long, List<Long>> keys) {
    ledger.write(
        sql -> {
          for (Map.Entry<Long, List<Long>> record : keys.entrySet()) {
            for (long key : record.getValue()) {
              sql.update(
                  "insert into queue_key select id, ? from record where id = ? and queued = 1"
                      + " on conflict do nothing",
                  key,
                  record.getKey());
            }
          }
          return keys.size();
        });
  }

  public void markPublished(Collection<Long> records) {
    String update =
        "update record set published = 1 where queued = 1 and id in " + Sql.marks(records.size());
    ledger.write(sql -> sql.update(update, records.toArray()));
  }

  /** How many are published and still queued. */
  public long outstanding() {
    String query = "select count(*) from record where queued = 1 and published = 1" + OF_SERVER;
    return ledger.read(sql -> sql.list(query, row -> row.getLong(1), server)).get(0);
  }

  /** Makes all of them due again, and returns how many. */
  public int withdraw() {
    String update = "update record set published = 0 where queued = 1 and published = 1";
    return ledger.write(sql -> sql.update(update + OF_SERVER, server));
  }
}
