package dev.posta.console.runs;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import dev.posta.ledger.RunSummary;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The runs as JSON. */
@RestController
@Tag(name = "Runs")
final class RunsApi {
  private static final int MOST = 1000;

  private final Ledger ledger;

  RunsApi(Ledger ledger) {
    this.ledger = ledger;
  }

  @Operation(summary = "List the runs with their totals, newest first")
  @GetMapping("/api/runs")
  @Needs(Role.VIEWER)
  Page<RunSummary> listRuns(
      @Parameter(description = "The page before's next")
          @RequestParam(name = "from", defaultValue = "0")
          long from,
      @RequestParam(name = "limit", defaultValue = "50") int limit) {
    if (limit < 1 || limit > MOST) {
      throw new Rebuff(HttpStatus.BAD_REQUEST, "bad-request", "limit must be from 1 to " + MOST);
    }
    return RunView.list(ledger, from, limit);
  }

  @Operation(summary = "Read a run's totals, its progress, and why it rejected records")
  @GetMapping("/api/runs/{id}")
  @Needs(Role.VIEWER)
  RunView readRun(@PathVariable("id") long id) {
    return RunView.of(ledger, id);
  }
}
