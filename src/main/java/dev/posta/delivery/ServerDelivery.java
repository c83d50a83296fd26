package dev.posta.delivery;

import dev.posta.ledger.Timeline;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.problem.Problem;
import dev.posta.validation.Validator;
import java.util.List;

/**
 * Delivers each batch to a FHIR server: it reads what the server has, applies the records to that,
 * and sends what has changed.
 */
public final class ServerDelivery implements Destination {
  private final FhirServer server;
  private final Validator validator;
  private final DeliverySettings settings;
  private final Timeline timeline;
  private final Provenances provenances;
  private final Backoff backoff;

  /**
   * The caller sees to it that one batch at a time goes to a server, unless the timeline is shared.
   */
  public ServerDelivery(
      FhirServer server,
      Validator validator,
      DeliverySettings settings,
      Timeline timeline,
      Provenances provenances) {
    this(server, validator, settings, timeline, provenances, Backoff.REAL);
  }

  ServerDelivery(
      FhirServer server,
      Validator validator,
      DeliverySettings settings,
      Timeline timeline,
      Provenances provenances,
      Backoff backoff) {
    this.server = server;
    this.validator = validator;
    this.settings = settings;
    this.timeline = timeline;
    this.provenances = provenances;
    this.backoff = backoff;
  }

  @Override
  public List<Outcome> deliver(List<MappedRecord> batch) {
    Attempts attempts =
        new Attempts(server, settings, new Verdicts(validator), timeline, provenances);
    return new Shipment(batch, server, attempts, backoff, settings.retries()).deliver();
  }

  @Override
  public int batchSize() {
    return Shipment.PER_TRANSACTION * settings.parallelTransactions();
  }

  @Override
  public List<Problem> warnings() {
    return settings.warnings(settings.derivesIds(), validator);
  }

  /** Every batch is on the server when {@link #deliver} returns, so nothing is left to do. */
  @Override
  public void close() {}
}
