package dev.posta.pipeline;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.SentRecords;
import dev.posta.mapping.result.Key;
import dev.posta.problem.Problem;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Property;
import org.hl7.fhir.r4.model.Resource;

/**
 * Keeps the ledger from vouching for a server that was emptied or restored, as a sandbox is each
 * time that it starts under the same address.
 */
final class ServerMemory {
  private ServerMemory() {}

  /** A warning, if the server lacks the last thing that the ledger remembers as sent. */
  static Optional<Problem> doubt(SentRecords sent, FhirServer server) {
    return sent.latest()
        .filter(
            trace -> server.read(trace.type(), trace.id()).filter(r -> follows(r, trace)).isEmpty())
        .map(
            trace ->
                Problem.warning(
                    "server-changed",
                    "the server no longer has the last "
                        + trace.type()
                        + " that was sent to it, so nothing counts as sent already"));
  }

  private static boolean follows(Resource held, SentRecords.Trace trace) {
    long version = NumberUtils.toLong(held.getMeta().getVersionId());
    long sent = NumberUtils.toLong(trace.version());
    Property identifiers = held.getNamedProperty("identifier");
    // A later version may have had its identifier corrected.
    return version > sent
        || (version == sent
            && identifiers != null
            && identifiers.getValues().stream()
                .anyMatch(
                    value -> value instanceof Identifier id && trace.keys().contains(Key.of(id))));
  }
}
