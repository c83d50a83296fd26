package dev.posta.pipeline;

import dev.posta.delivery.BulkFiles;
import dev.posta.delivery.BundleLines;
import dev.posta.delivery.DeliverySettings;
import dev.posta.delivery.Destination;
import dev.posta.delivery.DocumentLines;
import dev.posta.delivery.FhirServer;
import dev.posta.delivery.Provenances;
import dev.posta.delivery.Rehearsal;
import dev.posta.delivery.ServerDelivery;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Timeline;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import dev.posta.validation.Validator;
import dev.posta.validation.ValidatorChoice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mapping joined to a destination. It holds one batch in memory, however long a file is. */
public final class Pipeline {
  /** How the name of a rehearsal's destination starts. */
  static final String DRY_RUN = "dry run against ";

  private final Mapping mapping;
  private final String destinationName;
  private final Function<@Nullable Report, Destination> destination;
  private final @Nullable Journal journal;
  private final RejectLimit limit;

  Pipeline(
      Mapping mapping,
      String destinationName,
      Function<@Nullable Report, Destination> destination) {
    this(mapping, destinationName, destination, null, RejectLimit.NONE);
  }

  private Pipeline(
      Mapping mapping,
      String destinationName,
      Function<@Nullable Report, Destination> destination,
      @Nullable Journal journal,
      RejectLimit limit) {
    this.journal = journal;
    this.limit = limit;
    this.mapping = mapping;
    this.destinationName = destinationName;
    this.destination = destination;
  }

  /** Writes one transaction Bundle a line. */
  public static Pipeline toBundles(Mapping mapping, Writer out) {
    return toBundles(mapping, out, DeliverySettings.of(mapping.settings()));
  }

  /** The same, with delivery's settings given. */
  public static Pipeline toBundles(Mapping mapping, Writer out, DeliverySettings settings) {
    return new Pipeline(
        mapping, "bundles", report -> new BundleLines(out, validator(mapping), settings));
  }

  /**
   * Writes a document Bundle for each record, one a line.
   *
   * @throws Refusal if the mapping makes no Composition
   */
  public static Pipeline toDocuments(Mapping mapping, Writer out) {
    if (!mapping.writtenTypes().contains("Composition")) {
      throw new Refusal(
          "document-composition",
          mapping.name()
              + " makes no Composition, so it cannot give documents; leave out --bundle");
    }
    var settings = DeliverySettings.of(mapping.settings());
    return new Pipeline(
        mapping, "documents", report -> new DocumentLines(out, validator(mapping), settings));
  }

  /** Writes FHIR Bulk files beside the report, so its runs need a folder. */
  public static Pipeline toBulkFiles(Mapping mapping) {
    var settings = DeliverySettings.of(mapping.settings());
    return new Pipeline(
        mapping,
        "bulk files",
        report ->
            new BulkFiles(
                Objects.requireNonNull(report, "Bulk files need a folder").stagingFolder(),
                validator(mapping),
                settings));
  }

  static Pipeline toServer(Mapping mapping, FhirServer server, Ledger ledger) {
    return new Pipeline(mapping, server.baseUrl(), report -> delivery(mapping, server, ledger));
  }

  static Pipeline rehearsing(Mapping mapping, FhirServer server, Ledger ledger) {
    var settings = DeliverySettings.of(mapping.settings());
    return new Pipeline(
        mapping,
        DRY_RUN + server.baseUrl(),
        report -> new Rehearsal(server, validator(mapping), settings, new Timeline(ledger)));
  }

  static Destination delivery(Mapping mapping, FhirServer server, Ledger ledger) {
    return delivery(mapping, server, new Timeline(ledger));
  }

  static Destination delivery(Mapping mapping, FhirServer server, Timeline timeline) {
    return new ServerDelivery(
        server,
        validator(mapping),
        DeliverySettings.of(mapping.settings()),
        timeline,
        Provenances.of(mapping));
  }

  private static Validator validator(Mapping mapping) {
    return Validator.of(mapping.guide(), ValidatorChoice.of(mapping.settings()));
  }

  /** The same, with a ledger that knows what was sent. */
  Pipeline keeping(Journal journal) {
    return new Pipeline(mapping, destinationName, destination, journal, limit);
  }

  /** The same rehearsal, reported as a run that its limit on rejects has refused. */
  Pipeline heldBack(RejectLimit passed) {
    return new Pipeline(mapping, destinationName, destination, journal, passed);
  }

  /** Runs files through, in order, and writes no report. */
  public RunResult run(List<SourceFile> files, RunListener listener) {
    try {
      return process(files, null, listener).result();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs files through, in order, and leaves a report in {@code folder} in place of any earlier
   * one, if a folder is given.
   *
   * @throws dev.posta.problem.Refusal when the report cannot be written
   */
  public RunResult run(List<SourceFile> files, @Nullable Path folder, RunListener listener) {
    if (folder == null) {
      return run(files, listener);
    }
    List<Path> inputs = files.stream().map(file -> Path.of(file.name())).toList();
    try (var report = new Report(folder, inputs)) {
      RunTally tally = process(files, report, listener);
      report.publish(mapping, destinationName, tally);
      listener.reported(RunFindings.of(tally));
      return tally.result();
    } catch (IOException e) {
      throw Failures.cannotWrite(folder, e);
    }
  }

  private RunTally process(List<SourceFile> files, @Nullable Report report, RunListener listener)
      throws IOException {
    return new Run(mapping, destination.apply(report), report, journal, limit, listener)
        .process(files);
  }
}
