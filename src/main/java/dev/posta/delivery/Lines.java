package dev.posta.delivery;

import dev.posta.mapping.result.MappedRecord;
import dev.posta.problem.Problem;
import dev.posta.validation.Validator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes a line for each accepted record, in the order of the input. */
abstract sealed class Lines implements Destination permits BundleLines, DocumentLines {
  private final Writer out;
  private final Validator validator;
  private final DeliverySettings settings;

  Lines(Writer out, Validator validator, DeliverySettings settings) {
    this.out = out;
    this.validator = validator;
    this.settings = settings;
  }

  /** A record's outcome, and its bundle unless it has none. */
  record Line(Outcome outcome, String text) {}

  @Override
  public List<Outcome> deliver(List<MappedRecord> batch) {
    Verdicts verdicts = new Verdicts(validator);
    List<Line> lines = batch.parallelStream().map(record -> line(record, verdicts)).toList();
    try {
      for (Line line : lines) {
        if (!line.text.isEmpty()) {
          out.append(line.text).append('\n');
        }
      }
      out.flush();
    } catch (IOException e) {
      throw new DeliveryStopped(
          List.of(Problem.error("output-failed", "cannot write the bundles: " + e.getMessage())),
          batch.stream().map(Outcome::waiting).toList());
    }
    return lines.stream().map(Line::outcome).toList();
  }

  abstract Line line(MappedRecord record, Verdicts verdicts);

  @Override
  public List<Problem> warnings() {
    return settings.warnings(settings.derivesIds(), validator);
  }

  /** Every batch is flushed, so nothing is left to do. */
  @Override
  public void close() {}
}
