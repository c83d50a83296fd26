package dev.posta.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The credentials of one kind. A change returns whether it was made. */
public final class Credentials {
  private static final String SELECT =
      "select name, role, hash, created, expires from credential where kind = ?";

  private final Ledger ledger;
  private final Credential.Kind kind;

  public Credentials(Ledger ledger, Credential.Kind kind) {
    this.ledger = ledger;
    this.kind = kind;
  }

  public List<Credential> all() {
    return ledger.read(sql -> sql.list(SELECT + " order by name", this::read, kind.word()));
  }

  public Optional<Credential> named(String name) {
    return ledger.read(sql -> sql.first(SELECT + " and name = ?", this::read, kind.word(), name));
  }

  public Optional<Credential> hashed(String hash) {
    return ledger.read(sql -> sql.first(SELECT + " and hash = ?", this::read, kind.word(), hash));
  }

  /** Leaves one of that name as it is. */
  public boolean add(Credential one) {
    String insert =
        "insert into credential (kind, name, role, hash, created, expires)"
            + " values (?, ?, ?, ?, ?, ?) on conflict (kind, name) do nothing";
    return ledger.write(
        sql ->
            sql.update(
                    insert,
                    kind.word(),
                    one.name(),
                    one.role(),
                    one.hash(),
                    one.created(),
                    one.expires())
                > 0);
  }

  public boolean setHash(String name, String hash) {
    return set("hash", hash, name);
  }

  public boolean setRole(String name, String role) {
    return set("role", role, name);
  }

  public boolean remove(String name) {
    String delete = "delete from credential where kind = ? and name = ?";
    return ledger.write(sql -> sql.update(delete, kind.word(), name) > 0);
  }

  private boolean set(String column, String value, String name) {
    String update = "update credential set " + column + " = ? where kind = ? and name = ?";
    return ledger.write(sql -> sql.update(update, value, kind.word(), name) > 0);
  }

  private Credential read(ResultSet row) throws SQLException {
    return new Credential(
        kind,
        row.getString(1),
        row.getString(2),
        row.getString(3),
        Instant.ofEpochMilli(row.getLong(4)),
        row.getObject(5) == null ? null : Instant.ofEpochMilli(row.getLong(5)));
  }
}
