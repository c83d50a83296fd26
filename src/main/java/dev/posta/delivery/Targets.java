package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.Link;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.MappedResource;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.jspecify.annotations.Nullable;

/** Which resource each of a record's resources is, and so where each of its links points. */
final class Targets {
  private final MappedRecord record;
  private final WorkingSet set;
  private final Addressing addressing;
  private final DerivedIds ids;
  private final Map<MappedResource, Match> matches = new HashMap<>();
  private final Map<MappedResource, String> unseen = new HashMap<>();
  private final Set<Entry> met = new LinkedHashSet<>();
  private final List<Problem> problems = new ArrayList<>();

  Targets(MappedRecord record, WorkingSet set, Addressing addressing, DerivedIds ids) {
    this.record = record;
    this.set = set;
    this.addressing = addressing;
    this.ids = ids;
    record.resources().forEach(this::resolve);
  }

  /** Null for one that is only referred to, without an entry. */
  @Nullable Entry entry(MappedResource resource) {
    Match match = matches.get(resource);
    return match == null ? null : match.entry();
  }

  /** Of one that has an entry. */
  Match match(MappedResource resource) {
    return Objects.requireNonNull(matches.get(resource));
  }

  /** Every entry that had a say in this record's fate. */
  Set<Entry> met() {
    return met;
  }

  List<Problem> problems() {
    return problems;
  }

  /** It will not be written. Links to it keep an address only if it exists already. */
  void abandon(MappedResource resource) {
    matches.computeIfPresent(
        resource, (r, match) -> match.entry().content() == null ? null : match);
  }

  /** A copy of the resource in which each link has its address. The record stays as it was. */
  Resource addressed(MappedResource resource) {
    List<Reference> before = resource.links().stream().map(l -> l.reference().copy()).toList();
    for (Link link : resource.links()) {
      Reference reference = link.reference();
      Entry target = entry(link.target());
      if (target != null) {
        reference.setReference(target.address()).setIdentifier(null);
      } else if (unseen.containsKey(link.target())) {
        reference.setReference(unseen.get(link.target()));
      } else if (!reference.hasIdentifier() && !reference.hasDisplay()) {
        reference.setTypeElement(null);
      }
    }
    Resource copy = resource.resource().copy();
    for (int i = 0; i < before.size(); i++) {
      before.get(i).copyValues(resource.links().get(i).reference());
    }
    return copy;
  }

  private void resolve(MappedResource resource) {
    String type = resource.resource().fhirType();
    boolean written = resource.write() != WritePolicy.NEVER;
    if (resource.keys().isEmpty()) {
      Problem problem = KeyProblems.facilityUnknown(resource);
      if (!lacksKeyThroughParent(resource)) {
        report(resource, addressing.online() ? problem : problem.asWarning());
      }
      if (written && !resource.inPassing() && !addressing.online()) {
        create(resource, type);
      }
      return;
    }
    Search search = new Search(record, resource, set);
    met.addAll(search.met());
    if (!search.met().isEmpty()) {
      search.match().ifPresent(match -> aim(resource, match));
      search.problems().forEach(problem -> report(resource, problem));
    } else if (written) {
      create(resource, type);
    } else if (addressing.online()) {
      report(resource, KeyProblems.unknown(resource));
    } else if (!resource.inPassing() && addressing != Addressing.DOCUMENT) {
      Key key = resource.keys().get(0);
      unseen.put(
          resource,
          addressing.ofUnseen(type, key.writtenIn(resource.resource()), ids.of(type, key)));
    }
  }

  private void create(MappedResource resource, String type) {
    String id = ids.of(record, resource);
    String address = addressing.ofNew(type, id);
    Entry there = set.at(address);
    if (there != null && !resource.keys().isEmpty()) {
      report(resource, KeyProblems.idTaken(resource, there));
      return;
    }
    Entry entry = there == null ? new Entry(type, id, address) : there;
    aim(resource, Match.of(entry));
  }

  private void aim(MappedResource resource, Match match) {
    matches.put(resource, match);
    met.add(match.entry());
  }

  /** A derived key is missing because its parent's is, and that needs saying only once. */
  private boolean lacksKeyThroughParent(MappedResource resource) {
    return Child.values(resource.resource(), "identifier").isEmpty()
        && record.resources().stream()
            .anyMatch(
                parent ->
                    parent.keys().isEmpty()
                        && !parent.inPassing()
                        && !Child.values(parent.resource(), "identifier").isEmpty());
  }

  private void report(MappedResource resource, Problem problem) {
    Problem located = resource.locate(problem);
    problems.add(resource.inPassing() ? located.asWarning() : located);
  }
}
