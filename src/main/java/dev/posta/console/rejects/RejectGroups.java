package dev.posta.console.rejects;

import dev.posta.console.access.Access;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import dev.posta.ledger.RejectCauses;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** What the pages and the API do with groups of rejects. */
@Component
final class RejectGroups {
  private static final int PAGE = 50;

  /** The counts of the groups add up to {@code records}. */
  record Groups(long records, List<RejectCauses.Cause> groups) {}

  private final RejectCauses causes;
  private final Replays replays;
  private final Dismissals dismissals;
  private final Access access;

  RejectGroups(Ledger ledger, Replays replays, Dismissals dismissals, Access access) {
    this.causes = new RejectCauses(ledger);
    this.replays = replays;
    this.dismissals = dismissals;
    this.access = access;
  }

  Groups groups(RejectFilter filter) {
    List<RejectCauses.Cause> groups = causes.causes(filter.selection());
    return new Groups(groups.stream().mapToLong(RejectCauses.Cause::records).sum(), groups);
  }

  Page<RejectCauses.Reject> records(RejectFilter filter, long from) {
    return causes.records(filter.selection(), from, PAGE);
  }

  /** Returns the run that has begun. */
  long replay(RejectFilter filter) {
    long run =
        replays
            .start(filter.selection())
            .orElseThrow(
                () ->
                    new Rebuff(
                        HttpStatus.CONFLICT,
                        "not-rejected",
                        "no such record is rejected any more"));
    access.note("replay-rejects", filter.subject());
    return run;
  }

  int dismiss(RejectFilter filter, @Nullable String reason) {
    if (filter.code() == null) {
      throw new Rebuff(
          HttpStatus.BAD_REQUEST,
          "code-missing",
          "name the group to dismiss by its code and field");
    }
    return dismissals.dismiss(filter.selection(), reason, filter.subject());
  }
}
