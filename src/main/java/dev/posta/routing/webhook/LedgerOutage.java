package dev.posta.routing.webhook;

import dev.posta.ledger.Incident;
import dev.posta.ledger.Incidents.Notice;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The one incident that the ledger cannot keep. Each node tells of it, from memory. */
final class LedgerOutage {
  private final Webhook webhook;
  private @Nullable Incident incident;
  private boolean serious;
  private boolean announced;

  LedgerOutage(Webhook webhook) {
    this.webhook = webhook;
  }

  /** Returns whether this is the first failure of an outage. */
  boolean failed(String code, Instant now) {
    boolean first = incident == null;
    if (incident == null) {
      incident = new Incident(Event.LEDGER_UNAVAILABLE.about("", "", "", ""), code, null, now);
    }
    serious = !now.isBefore(incident.began().plus(webhook.patience()));
    if (serious) {
      announce(incident);
    }
    return first;
  }

  void worked(Instant now) {
    if (incident == null) {
      return;
    }
    if (!serious || (announce(incident) && webhook.send(new Notice(0, incident, now)))) {
      incident = null;
      announced = false;
    }
  }

  private boolean announce(Incident begun) {
    announced = announced || webhook.send(new Notice(0, begun, null));
    return announced;
  }
}
