package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.MappedResource;
import dev.posta.mapping.result.Predecessor;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Patient;

/** Carries out the merges and identifier corrections of one record. */
final class Takeover {
  private final MappedRecord record;
  private final Targets targets;
  private final WorkingSet set;
  private final Staging staging;
  private final Addressing addressing;
  private final DerivedIds ids;
  private final Set<Entry> replacedHere = new HashSet<>();
  private final List<Problem> problems = new ArrayList<>();

  Takeover(
      MappedRecord record,
      Targets targets,
      WorkingSet set,
      Staging staging,
      Addressing addressing,
      DerivedIds ids) {
    this.record = record;
    this.targets = targets;
    this.set = set;
    this.staging = staging;
    this.addressing = addressing;
    this.ids = ids;
  }

  List<Problem> problems() {
    return problems;
  }

  /** Takes from a patient the identifiers that the record gives up. It precedes the write. */
  void correct(MappedResource resource, Predecessor predecessor) {
    MappedResource old = predecessor.who();
    Match match = targets.match(resource);
    Entry entry = match.entry();
    List<Key> keys = new ArrayList<>(Identity.sought(old));
    boolean merge = predecessor.kind() == Predecessor.Kind.REPLACED;
    if (merge && Collections.disjoint(keys, entry.keys())) {
      return;
    } else if (!merge && !keys.isEmpty() && addressing == Addressing.BUNDLE_WITH_MERGES) {
      report(old, KeyProblems.takeoverUnchecked(old));
      return;
    } else if (keys.isEmpty() || !addressing.online()) {
      report(
          old, keys.isEmpty() ? KeyProblems.facilityUnknown(old) : KeyProblems.serverNeeded(old));
      return;
    } else if (merge && match.usesOldKey()) {
      report(old, KeyProblems.mergeCycle(old, entry));
      return;
    }
    if (merge) {
      // The two records are one Patient already. It loses only what the survivor has its own of.
      keys.removeIf(
          key -> resource.keys().stream().noneMatch(own -> own.system().equals(key.system())));
    } else if (!match.former().isEmpty()) {
      // A later correction has overtaken this one.
      keys.removeAll(entry.keys());
    }
    Content held = staging.content(entry);
    if (held == null) {
      report(old, KeyProblems.predecessorUnknown(old));
    } else {
      staging.put(resource, entry, OldKeys.without(held, keys));
    }
    Past past = staging.past(entry);
    if (!match.direct()) {
      // It renumbers a patient that has been replaced, so the new number leads here as well.
      past = past.givingUp(resource.keys(), Past.FOR_EVER);
    } else if (match.former().isEmpty()) {
      past = past.takingBack(resource.keys());
    }
    keys.retainAll(Stream.concat(old.keys().stream(), entry.keys().stream()).toList());
    staging.remember(entry, past.givingUp(keys, merge ? Past.FOR_EVER : Revision.time(record)));
  }

  /** Links the survivor with the patient that it replaces. It follows the write. */
  void merge(MappedResource resource, MappedResource old) {
    Entry survivor = targets.match(resource).entry();
    List<Key> keys = Identity.sought(old);
    List<Entry> holders = holders(keys);
    List<Entry> known = holders.isEmpty() ? set.formerHolders(keys) : holders;
    targets.met().addAll(known);
    holders.forEach(set.mergesAhead()::remove);
    List<Entry> current =
        holders.stream().filter(one -> !set.isReplaced(one) && !one.equals(survivor)).toList();
    if (keys.isEmpty()) {
      report(old, KeyProblems.facilityUnknown(old));
    } else if (known.isEmpty() && addressing == Addressing.BUNDLE_WITH_MERGES) {
      report(old, KeyProblems.takeoverUnchecked(old));
      replace(resource, survivor, old, standIn(old));
    } else if (known.isEmpty() && !addressing.online()) {
      report(old, KeyProblems.serverNeeded(old));
    } else if (known.isEmpty()) {
      report(old, KeyProblems.predecessorUnknown(old));
      staging.remember(survivor, staging.past(survivor).givingUp(old.keys(), Past.FOR_EVER));
    } else if (current.size() > 1) {
      report(old, KeyProblems.ambiguous(old, current));
    } else if (current.size() == 1) {
      replace(resource, survivor, old, current.get(0));
    } else {
      known.stream()
          .filter(one -> !set.survivor(one).equals(Optional.of(survivor)))
          .limit(1)
          .forEach(one -> report(old, KeyProblems.mergeConflict(old, one)));
    }
  }

  /** Only the old patient's keys are known, so this must never overwrite the server's copy. */
  private Entry standIn(MappedResource old) {
    Patient patient = new Patient();
    old.keys()
        .forEach(key -> patient.addIdentifier().setSystem(key.system()).setValue(key.value()));
    MappedResource author =
        new MappedResource(old.name(), patient, WritePolicy.CREATE, false, old::locate);
    author.keys().addAll(old.keys());
    String id = ids.of(Succession.PATIENT, old.keys().get(0));
    Entry entry = new Entry(Succession.PATIENT, id, addressing.ofNew(Succession.PATIENT, id));
    staging.put(author, entry, Content.of(patient));
    return entry;
  }

  /** A message with several merges may bring in a patient and merge it away. */
  private List<Entry> holders(List<Key> keys) {
    Stream<Entry> brought =
        staging.authors().keySet().stream()
            .filter(
                one ->
                    one.type().equals(Succession.PATIENT)
                        && !Collections.disjoint(keys, staging.result(one).keys()));
    return Stream.concat(set.find(Succession.PATIENT, keys).stream(), brought).distinct().toList();
  }

  private void replace(MappedResource resource, Entry survivor, MappedResource old, Entry entry) {
    Patient retired = (Patient) staging.result(entry).resource().copy();
    Patient surviving = (Patient) staging.result(survivor).resource().copy();
    if (replacedHere.contains(survivor) || !replacedHere.add(entry)) {
      report(old, KeyProblems.mergeConflict(old, entry));
    } else if (Identity.contradicts(old, staging.result(entry).keys())) {
      report(old, KeyProblems.conflict(old, entry));
    } else if (Strangers.differ(surviving, entry) && !Strangers.isUnidentified(surviving)) {
      Problem problem = KeyProblems.differentPerson(old, entry);
      report(old, record.acceptsDifferentPerson() ? KeyProblems.accepted(problem) : problem);
    }
    Succession succession = new Succession(entry.address(), survivor.address());
    if (!resource.linkForbidden()) {
      succession.linkOld(retired);
      succession.linkSurvivor(surviving);
      staging.put(resource, survivor, Content.of(surviving));
    }
    staging.putFor(old, entry, retired.setActive(false));
    if (resource.linkForbidden()) {
      String id = Succession.linkageId(ids, entry.id());
      String address = addressing.ofNew(Succession.LINKAGE, id);
      Entry linkage =
          Objects.requireNonNullElse(set.at(address), new Entry(Succession.LINKAGE, id, address));
      staging.putFor(old, linkage, succession.linkage());
    }
    // Its other numbers, which the old Patient does not carry, must not start a third one.
    List<Key> unheld = new ArrayList<>(old.keys());
    unheld.removeAll(Identity.among(old, staging.result(entry).keys()));
    staging.remember(survivor, staging.past(survivor).givingUp(unheld, Past.FOR_EVER));
  }

  private void report(MappedResource old, Problem problem) {
    problems.add(old.locate(problem));
  }
}
