package dev.posta.console.overview;

import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Activity;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.NightlyStatus;
import dev.posta.ledger.Nodes;
import dev.posta.ledger.OpenTotals;
import dev.posta.ledger.Overview;
import dev.posta.ledger.RunHistory;
import dev.posta.ledger.RunSummary;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Gathers the overview. */
@Component
final class Lookout {
  static final String USUAL_DAYS = "30";
  private static final int MOST_DAYS = 366;

  /** The service at one moment. The lists that {@code status} has too go by its names. */
  record Situation(
      Instant at,
      ServerHealth.ServerFinding server,
      List<RouteBoard.RouteLine> routes,
      List<Nodes.Node> nodes,
      List<OpenTotals.Waiting> waiting,
      long rejected,
      List<RunSummary> unfinished,
      List<NightlyStatus.Missing> missingFiles,
      List<NightlyStatus.Trouble> routeTroubles,
      List<Activity.Day> days) {

    public long backlog() {
      return waiting.stream().mapToLong(OpenTotals.Waiting::records).sum();
    }

    public Duration backlogAge() {
      Instant oldest =
          waiting.stream().map(OpenTotals.Waiting::since).min(Instant::compareTo).orElse(at);
      return Duration.between(oldest, at);
    }
  }

  private final Ledger ledger;
  private final ServerHealth server;
  private final RouteBoard routes;

  Lookout(Ledger ledger, ServerHealth server, RouteBoard routes) {
    this.ledger = ledger;
    this.server = server;
    this.routes = routes;
  }

  Situation over(int days) {
    if (days < 1 || days > MOST_DAYS) {
      throw new Rebuff(HttpStatus.BAD_REQUEST, "bad-request", "days goes from 1 to " + MOST_DAYS);
    }
    Instant now = Instant.now();
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    var open = new OpenTotals(ledger);
    var nightly = new NightlyStatus(ledger);
    return new Situation(
        now,
        server.latest(),
        routes.all(),
        new Nodes(ledger).alive(),
        open.waiting(),
        open.rejected(),
        new RunHistory(ledger).unfinishedSince(now.minus(Overview.UNFINISHED_MATTERS)),
        nightly.missing(now),
        nightly.troubles(),
        new Activity(ledger).days(today.minusDays(days - 1L), today));
  }
}
