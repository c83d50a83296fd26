package dev.posta.routing.webhook;

import com.google.gson.JsonObject;
import dev.posta.ledger.Incident;
import dev.posta.ledger.Incident.Subject;
import dev.posta.ledger.Incidents.Notice;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A notice as the webhook gets it. */
final class NoticeJson {
  private NoticeJson() {}

  static String of(Notice notice) {
    Incident incident = notice.incident();
    Subject subject = incident.subject();
    Instant ended = notice.ended();
    var json = new JsonObject();
    // With its time, since a restored ledger gives out the same numbers again.
    json.addProperty("incident", incident.began().toEpochMilli() + "-" + notice.id());
    json.addProperty("event", subject.event());
    json.addProperty("state", ended == null ? "firing" : "recovered");
    json.addProperty("began", time(incident.began()));
    if (ended != null) {
      json.addProperty("ended", time(ended));
    }
    List<String> facts = new ArrayList<>();
    facts(incident)
        .forEach(
            (name, value) -> {
              json.addProperty(name, value);
              facts.add(name + " " + value);
            });
    if (incident.run() != null) {
      json.addProperty("run", incident.run());
    }
    String text =
        "Posta: "
            + Event.of(subject).words(ended != null)
            + (facts.isEmpty() ? "" : " (" + String.join(", ", facts) + ")");
    json.addProperty("text", text);
    return json.toString();
  }

  private static Map<String, String> facts(Incident incident) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("route", incident.subject().route());
    facts.put("mapping", incident.subject().mapping());
    facts.put("server", incident.subject().server());
    facts.put("pattern", incident.subject().pattern());
    facts.put("code", Objects.requireNonNullElse(incident.code(), ""));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static String time(Instant instant) {
    return instant.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
