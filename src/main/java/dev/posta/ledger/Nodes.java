package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each service on a shared ledger says about itself. It is shown, and assigns no work. */
public final class Nodes {
  /**
   * A running service.
   *
   * @param stuck why it delivers nothing, if that is so
   * @param routes in the order of their ids
   */
  public record Node(
      String name, Instant started, @Nullable String stuck, List<NodeRoute> routes) {}

  /** A route of one node. {@code from} is its endpoint, without options or password. */
  public record NodeRoute(String id, String from, boolean running) {}

  private final Ledger ledger;

  public Nodes(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Those whose process lives, oldest first. */
  public List<Node> alive() {
    return ledger.read(
        sql -> {
          List<Node> nodes = new ArrayList<>();
          for (String process : processes(sql)) {
            if (ledger.isAlive(sql, process)) {
              nodes.add(node(sql, process));
            }
          }
          return nodes;
        });
  }

  /** Replaces what this process said before, and forgets the dead. */
  public void report(Node node) {
    String self = ledger.process();
    ledger.write(
        sql -> {
          for (String process : processes(sql)) {
            if (process.equals(self) || !ledger.isAlive(sql, process)) {
              sql.update("delete from node where process = ?", process);
            }
          }
          sql.update(
              "insert into node (process, name, started, stuck) values (?, ?, ?, ?)",
              self,
              node.name,
              node.started,
              node.stuck);
          for (NodeRoute route : node.routes) {
            sql.update(
                "insert into node_route (process, route, source, running) values (?, ?, ?, ?)",
                self,
                route.id,
                route.from,
                route.running ? 1 : 0);
          }
          return true;
        });
  }

  private static List<String> processes(Sql sql) throws SQLException {
    return sql.list("select process from node order by started", row -> row.getString(1));
  }

  private static Node node(Sql sql, String process) throws SQLException {
    List<NodeRoute> routes =
        sql
            .list(
                "select route, source, running from node_route where process = ?",
                row -> new NodeRoute(row.getString(1), row.getString(2), row.getInt(3) == 1),
                process)
            .stream()
            .sorted(Comparator.comparing(NodeRoute::id))
            .toList();
    return sql.first(
            "select name, started, stuck from node where process = ?",
            row ->
                new Node(
                    row.getString(1),
                    Instant.ofEpochMilli(row.getLong(2)),
                    row.getString(3),
                    routes),
            process)
        .orElseThrow();
  }
}
