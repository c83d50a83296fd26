package dev.posta.routing.webhook;

import dev.posta.ledger.Incident.Subject;
import java.util.Locale;

/** The kinds of incident, each with its words for the beginning and for the end. */
enum Event {
  RUN_FAILED("a run failed", "a run has succeeded again"),
  SCHEDULE_FAILED("a scheduled run failed", "the scheduled run has succeeded again"),
  FILE_MISSING("an expected file is missing", "the expected file has come"),
  DELIVERY_STUCK("delivery is stuck", "delivery has caught up"),
  LEDGER_UNAVAILABLE("the ledger cannot be used", "the ledger can be used again");

  private final String beginning;
  private final String end;

  Event(String beginning, String end) {
    this.beginning = beginning;
    this.end = end;
  }

  static Event of(Subject subject) {
    return valueOf(subject.event().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  Subject about(String route, String mapping, String server, String pattern) {
    String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new Subject(word, route, mapping, server, pattern);
  }

  String words(boolean over) {
    return over ? end : beginning;
  }
}
