package dev.posta.console.search;

import dev.posta.console.access.Access;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import dev.posta.ledger.RecordHistory;
import dev.posta.ledger.RecordSearch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Searches the ledger, and notes who saw which records. */
@Component
final class Finder {
  private static final int LONGEST = 200;
  private static final int PAGE = 25;

  /**
   * A record that was found.
   *
   * @param writes what it last left on the server
   */
  record Hit(RecordSearch.Match match, RecordHistory.Summary record, List<Attempt.Write> writes) {}

  private final RecordSearch search;
  private final RecordHistory history;
  private final Access access;

  Finder(Ledger ledger, Access access) {
    this.search = new RecordSearch(ledger);
    this.history = new RecordHistory(ledger);
    this.access = access;
  }

  Page<Hit> find(String identifier, long from) {
    String typed = identifier.strip();
    if (typed.isEmpty() || typed.length() > LONGEST || typed.indexOf('\0') >= 0) {
      throw new Rebuff(
          HttpStatus.BAD_REQUEST,
          "bad-request",
          "give an identifier or a control id of 1 to " + LONGEST + " characters");
    }
    Spellings spellings = Spellings.of(typed);
    Page<RecordSearch.Match> matches =
        search.find(spellings.keys(), typed, spellings.numbers(), from, PAGE);
    List<Hit> hits = matches.items().stream().map(this::hit).flatMap(Optional::stream).toList();
    String records =
        hits.stream().map(hit -> "" + hit.match().record()).collect(Collectors.joining(", "));
    access.note("search-records", hits.isEmpty() ? "no records" : "records " + records);
    return new Page<>(hits, matches.next());
  }

  /** Nothing if retention has just deleted the record. */
  private Optional<Hit> hit(RecordSearch.Match match) {
    return history
        .summary(match.record())
        .map(record -> new Hit(match, record, search.lastWrites(match.record())));
  }
}
