package dev.posta.api;

import dev.posta.Variables;
import dev.posta.delivery.FhirServer;
import dev.posta.delivery.connection.Environment;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.RejectLimit;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Delivers to one FHIR server as {@code posta import} does, and keeps the same ledger. Threads may
 * share one.
 */
public final class Courier implements AutoCloseable {
  private static final ImportOptions RUN =
      new ImportOptions("library", "", false, RejectLimit.NONE);

  private final Ledger ledger;
  private final Importer importer;

  private Courier(FhirServer server, Ledger ledger) {
    this.ledger = ledger;
    importer = new Importer(ledger, server);
  }

  /**
   * Opens the ledger in a data folder, after making it if need be. The server need not be up, and
   * its credentials come from the environment.
   *
   * @throws Refusal if the URL, the credentials or the folder cannot be used
   */
  public static Courier open(String serverUrl, Path data) {
    return open(serverUrl, data, Variables.all());
  }

  /** The same, with the connection's {@code POSTA_*} variables in place of the environment's. */
  public static Courier open(String serverUrl, Path data, Map<String, String> variables) {
    return new Courier(FhirServer.at(serverUrl, Map.copyOf(variables)), Ledger.open(data));
  }

  /**
   * The same with a ledger in PostgreSQL, which several machines can share. The variables also hold
   * {@code POSTA_LEDGER_USER} and {@code POSTA_LEDGER_PASSWORD}.
   */
  public static Courier openOnPostgres(
      String serverUrl, String jdbcUrl, Map<String, String> variables) {
    var environment = new Environment(variables);
    var address =
        new LedgerAddress.Postgres(
            jdbcUrl,
            environment.secret("POSTA_LEDGER_USER"),
            environment.secret("POSTA_LEDGER_PASSWORD"));
    return new Courier(FhirServer.at(serverUrl, Map.copyOf(variables)), Ledger.open(address));
  }

  /**
   * Maps, validates and delivers each record, and returns when all outcomes are in the ledger.
   *
   * @throws Refusal if the input cannot be read to its end, or delivery stops. Some records may
   *     have been delivered, and a repeated call doubles none.
   */
  public Result deliver(Converter converter, Input input) {
    List<RecordResult> records = new ArrayList<>();
    List<Problem> warnings = deliver(converter, input, records::add);
    return new Result(records, warnings);
  }

  /**
   * The same for an input of any size: {@code each} gets the records in order, on this thread, and
   * none is kept.
   *
   * @return the warnings about the input and the run as a whole
   */
  public List<Problem> deliver(Converter converter, Input input, Consumer<RecordResult> each) {
    var relay = new Relay(each, null);
    try (SourceFile file = input.open()) {
      return relay.end(importer.run(converter.mapping(), List.of(file), RUN, null, relay));
    }
  }

  @Override
  public void close() {
    ledger.close();
  }
}
