package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedResource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.AllergyIntolerance;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.BooleanType;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.Condition;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Enumeration;
import org.hl7.fhir.r4.model.Resource;

/** Marks as entered in error the children that their parent no longer lists. Nothing is deleted. */
final class Retirement {
  private static final String IN_ERROR = "entered-in-error";
  private static final String CODES = "http://terminology.hl7.org/CodeSystem/";

  private Retirement() {}

  /** Those that an older record brings too late to be listed count as dropped as well. */
  static void apply(MappedResource parent, Targets targets, WorkingSet set, Staging staging) {
    Entry entry = targets.match(parent).entry();
    Set<String> dropped = References.under(targets.addressed(parent), parent.retires());
    Content before = entry.content();
    if (before != null) {
      dropped.addAll(References.under(before.resource(), parent.retires()));
    }
    dropped.removeAll(References.under(staging.result(entry).resource(), parent.retires()));
    retireAll(dropped, parent, targets, set, staging);
  }

  /** A report that is in error takes its results along. */
  static Set<String> dependents(Resource resource) {
    return resource instanceof DiagnosticReport
        ? References.under(resource, List.of("result"))
        : Set.of();
  }

  private static void retireAll(
      Set<String> addresses,
      MappedResource parent,
      Targets targets,
      WorkingSet set,
      Staging staging) {
    for (String address : addresses) {
      Entry child =
          staging.authors().keySet().stream()
              .filter(one -> one.address().equals(address))
              .findFirst()
              .orElse(set.at(address));
      // What other software has attached is not Posta's to judge.
      if (child != null && staging.result(child).keys().stream().anyMatch(Key::isDerived)) {
        targets.met().add(child);
        Resource retired = retired(staging.result(child).resource().copy());
        staging.putFor(parent, child, retired);
        Set<String> dependents = new LinkedHashSet<>(dependents(retired));
        // Those that the record itself writes have moved to another report.
        staging.authors().keySet().forEach(written -> dependents.remove(written.address()));
        retireAll(dependents, parent, targets, set, staging);
      }
    }
  }

  private static Resource retired(Resource resource) {
    if (resource instanceof Condition condition) {
      condition.setClinicalStatus(null).setVerificationStatus(inError("condition-ver-status"));
    } else if (resource instanceof AllergyIntolerance allergy) {
      allergy
          .setClinicalStatus(null)
          .setVerificationStatus(inError("allergyintolerance-verification"));
    } else if (Child.named(resource, "active").isPresent()) {
      Child.put(resource, "active", List.of(new BooleanType(false)));
    } else {
      Child.values(resource, "status").forEach(Retirement::retire);
    }
    return resource;
  }

  private static void retire(Base status) {
    if (status instanceof Enumeration<?> code
        && code.hasValue()
        && Stream.of(code.getValue().getDeclaringClass().getEnumConstants())
            .anyMatch(one -> one.name().equals("ENTEREDINERROR"))) {
      code.setValueAsString(IN_ERROR);
    }
  }

  private static CodeableConcept inError(String system) {
    return new CodeableConcept(new Coding(CODES + system, IN_ERROR, null));
  }
}
