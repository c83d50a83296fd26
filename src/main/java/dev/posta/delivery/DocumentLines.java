package dev.posta.delivery;

import static dev.posta.delivery.ResourceJson.quoted;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.Link;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.MappedResource;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Problem;
import dev.posta.validation.Validator;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hl7.fhir.r4.model.Composition;

/** Writes one document Bundle for each record: its Composition, and all that this refers to. */
public final class DocumentLines extends Lines {
  private final DeliverySettings settings;

  /** The writer stays the caller's to close. */
  public DocumentLines(Writer out, Validator validator, DeliverySettings settings) {
    super(out, validator, settings);
    this.settings = settings;
  }

  @Override
  Line line(MappedRecord record, Verdicts verdicts) {
    Draft draft =
        new Fold(new WorkingSet(List.of()), Addressing.DOCUMENT, settings.ids(), verdicts::of)
            .apply(record);
    if (draft.rejected()) {
      return new Line(draft.outcome(), "");
    }
    List<Problem> problems = new ArrayList<>(draft.problems());
    List<Draft.Step> first =
        draft.steps().stream().filter(s -> s.resource().resource() instanceof Composition).toList();
    if (first.size() != 1) {
      String message =
          "a document has one Composition, and the record makes %d; leave out --bundle document"
              .formatted(first.size());
      problems.add(Problem.error("document-composition", message).at(record.source().position()));
      return new Line(Outcome.rejected(record, problems), "");
    }
    List<Draft.Step> steps = new ArrayList<>(first);
    Set<MappedResource> named = new LinkedHashSet<>();
    gather(steps, draft.steps(), named);
    List<Problem> gaps = new ArrayList<>();
    named.stream()
        .filter(one -> one.write() == WritePolicy.NEVER && !one.inPassing())
        .forEach(one -> gaps.add(onlyNamed(one)));
    draft.steps().stream()
        .filter(step -> !steps.contains(step))
        .forEach(step -> gaps.add(leftOut(step.resource())));
    gaps.stream().distinct().forEach(gap -> problems.add(gap.at(record.source().position())));
    return new Line(new Draft(record, problems, steps, draft.met()).outcome(), json(record, steps));
  }

  /** Adds what the steps refer to, at any distance. FHIR allows nothing else in a document. */
  private static void gather(
      List<Draft.Step> steps, List<Draft.Step> all, Set<MappedResource> named) {
    for (int i = 0; i < steps.size(); i++) {
      for (Link link : steps.get(i).resource().links()) {
        if (named.add(link.target())) {
          all.stream()
              .filter(step -> step.resource() == link.target() && !steps.contains(step))
              .findFirst()
              .ifPresent(steps::add);
        }
      }
    }
  }

  private static Problem onlyNamed(MappedResource resource) {
    return resource.locate(
        Problem.warning(
            "document-incomplete",
            "the record does not describe its %s, so the document names it by identifier only"
                .formatted(resource.resource().fhirType())));
  }

  private static Problem leftOut(MappedResource resource) {
    return resource.locate(
        Problem.warning(
            "document-unreferenced",
            "nothing in the document refers to the %s, so it is left out"
                .formatted(resource.name())));
  }

  private String json(MappedRecord record, List<Draft.Step> steps) {
    var entries = new StringBuilder();
    for (Draft.Step step : steps) {
      quoted(
          entries.append(entries.isEmpty() ? "" : ",").append("{\"fullUrl\":"),
          step.entry().address());
      entries.append(",\"resource\":").append(step.entry().result().json()).append('}');
    }
    // A document never changes, so other content is another document.
    String id = settings.ids().of("Bundle", new Key(Key.DERIVED, entries.toString()));
    Instant time = Objects.requireNonNullElseGet(record.time(), Instant::now);
    return ("{\"resourceType\":\"Bundle\",\"identifier\":{\"system\":\"urn:ietf:rfc:3986\","
                + "\"value\":\"urn:uuid:%s\"},\"type\":\"document\",\"timestamp\":\"%s\",\"entry\":[%s]}")
        .formatted(id, time.truncatedTo(ChronoUnit.SECONDS), entries);
  }
}
