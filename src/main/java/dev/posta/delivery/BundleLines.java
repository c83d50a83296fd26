package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.Predecessor;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Problem;
import dev.posta.validation.Validator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes one self-contained transaction Bundle for each record, one a line. */
public final class BundleLines implements Destination {
  private final Writer out;
  private final Validator validator;
  private final DeliverySettings settings;

  /** The writer stays the caller's to close. */
  public BundleLines(Writer out, Validator validator, DeliverySettings settings) {
    this.out = out;
    this.validator = validator;
    this.settings = settings;
  }

  /** A record's outcome, and its bundle unless it has none. */
  private record Line(Outcome outcome, String text) {}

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

  private Line line(MappedRecord record, Verdicts verdicts) {
    Addressing addressing = settings.ofBundles();
    Draft draft =
        new Fold(new WorkingSet(List.of()), addressing, settings.ids(), verdicts::of).apply(record);
    List<BundleJson.Request> requests = draft.steps().stream().map(this::request).toList();
    return new Line(draft.outcome(), requests.isEmpty() ? "" : BundleJson.of(requests));
  }

  private BundleJson.Request request(Draft.Step step) {
    Entry entry = step.entry();
    List<Key> keys = step.resource().keys();
    if (settings.derivesIds()) {
      return BundleJson.Request.put(
          entry.address(), entry.result(), entry.id(), entry.type() + "/" + entry.id());
    } else if (keys.isEmpty() || step.resource().write() == WritePolicy.CREATE) {
      return BundleJson.Request.post(
          entry.address(), entry.result(), keys.isEmpty() ? null : keys.get(0));
    }
    // The server may hold the patient under the number that this record corrects.
    List<Key> sought = new ArrayList<>(List.of(keys.get(0).writtenIn(entry.result().resource())));
    step.resource().predecessors().stream()
        .filter(old -> old.kind() == Predecessor.Kind.CORRECTED)
        .forEach(old -> sought.addAll(old.who().keys()));
    String url = entry.type() + "?" + Tokens.query(sought);
    return BundleJson.Request.put(entry.address(), entry.result(), null, url);
  }

  @Override
  public List<Problem> warnings() {
    return settings.warnings(settings.derivesIds(), validator);
  }

  /** Every batch is flushed, so nothing is left to do. */
  @Override
  public void close() {}
}
