package dev.posta.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.ledger.Arrival;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.RecordKey;
import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.MappedResource;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Problem;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.hl7v2.Item;
import dev.posta.source.table.Row;
import dev.posta.source.table.TableRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Records and outcomes, in the ledger's terms. */
final class LedgerEntries {
  private static final int DIGEST_BYTES = 18;

  private static final Map<String, List<Integer>> IDENTIFIER_FIELDS =
      Map.of("PID", List.of(2, 3, 4, 19), "MRG", List.of(1));

  private LedgerEntries() {}

  /**
   * The same for two records that give the same result. A sound row counts by its values, so that
   * another encoding, or a column of export times that no rule reads, changes nothing.
   */
  static String digest(SourceRecord record, Map<String, String> decisions) {
    String content;
    if (record instanceof TableRecord table && !Problem.anyError(record.problems())) {
      var text = new StringBuilder(decisions.toString());
      for (Row row : table.rows()) {
        row.cells().forEach(cell -> text.append(cell == null ? "\1" : cell).append('\0'));
      }
      content = text.toString();
    } else {
      // Line ends differ between a feed and its file. Latin-1 keeps every byte.
      content = new String(record.original(), ISO_8859_1).replace("\r\n", "\r").replace('\n', '\r');
      content = StringUtils.stripEnd(content, "\r");
    }
    byte[] hash = DigestUtils.sha256(content.getBytes(UTF_8));
    return Base64.getEncoder().encodeToString(Arrays.copyOf(hash, DIGEST_BYTES));
  }

  static Arrival arrival(
      SourceRecord record, String digest, Instant asOf, byte @Nullable [] standalone) {
    return new Arrival(
        digest,
        record.position(),
        asOf,
        record.original(),
        standalone,
        header(record, 4),
        header(record, 10),
        identifying(record));
  }

  static Attempt attempt(Outcome outcome) {
    // A row whose doctor was not there yet must be sent again, to get its reference.
    boolean incomplete =
        outcome.record().source() instanceof TableRecord
            && outcome.problems().stream().anyMatch(LedgerEntries::missesResource);
    return new Attempt(
        Totals.label(outcome.state()),
        outcome.record().skipped(),
        isAccepted(outcome) && !incomplete,
        Stream.concat(outcome.record().problems().stream(), outcome.problems().stream()).toList(),
        outcome.written().stream()
            .map(w -> new Attempt.Write(w.type(), w.id(), w.version(), Totals.label(w.change())))
            .toList(),
        keys(
            outcome.record(),
            outcome.problems().stream().anyMatch(p -> p.isError() && missesResource(p))));
  }

  static boolean isAccepted(Outcome outcome) {
    return outcome.state() == State.DELIVERED || outcome.state() == State.UNCHANGED;
  }

  static List<RecordKey> ownKeys(MappedRecord record) {
    return keys(record, false).stream().filter(key -> key.role() == RecordKey.Role.OWN).toList();
  }

  private static List<RecordKey> keys(MappedRecord record, boolean awaits) {
    List<RecordKey> keys = new ArrayList<>();
    for (MappedResource resource : record.resources()) {
      RecordKey.Role role = RecordKey.Role.OWN;
      if (resource.inPassing() || resource.write() == WritePolicy.NEVER) {
        role = awaits && !resource.inPassing() ? RecordKey.Role.AWAITED : RecordKey.Role.MENTIONED;
      }
      for (Key key : resource.keys()) {
        keys.add(new RecordKey(role, resource.resource().fhirType(), key));
      }
    }
    return keys;
  }

  private static boolean missesResource(Problem problem) {
    return problem.code().endsWith("-unknown") || problem.code().equals("key-ambiguous");
  }

  /** Any cell of a row, and the patient's identifiers in a message. */
  private static List<String> identifying(SourceRecord record) {
    if (record instanceof TableRecord table) {
      return table.rows().stream()
          .flatMap(row -> row.cells().stream())
          .filter(Objects::nonNull)
          .toList();
    }
    List<String> values = new ArrayList<>();
    if (record instanceof Hl7Message message) {
      for (var segment : message.segments()) {
        for (int field : IDENTIFIER_FIELDS.getOrDefault(segment.name(), List.of())) {
          segment.field(field).forEach(item -> values.add(item.text()));
        }
      }
    }
    return values;
  }

  private static @Nullable String header(SourceRecord record, int field) {
    if (!(record instanceof Hl7Message message) || message.segments().isEmpty()) {
      return null;
    }
    List<Item> items = message.segments().get(0).field(field);
    return items.isEmpty() ? null : StringUtils.left(items.get(0).text(), 200);
  }
}
