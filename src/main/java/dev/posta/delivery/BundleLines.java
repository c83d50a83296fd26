package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.Predecessor;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.validation.Validator;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes one self-contained transaction Bundle for each record, one a line. */
public final class BundleLines extends Lines {
  private final DeliverySettings settings;

  /** The writer stays the caller's to close. */
  public BundleLines(Writer out, Validator validator, DeliverySettings settings) {
    super(out, validator, settings);
    this.settings = settings;
  }

  @Override
  Line line(MappedRecord record, Verdicts verdicts) {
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
}
