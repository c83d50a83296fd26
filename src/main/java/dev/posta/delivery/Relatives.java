package dev.posta.delivery;

import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.MappedResource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;

/**
 * The resources that no key of a batch names, and that bear on it all the same: the survivor of a
 * merge, the patient that a visit was filed under, and children that may have to be retired.
 */
final class Relatives {

  /** Where they are read. */
  interface Source<E extends Exception> {
    List<Stored> byId(String type, Set<String> ids) throws E;

    List<Stored> linkagesOf(List<String> patientIds) throws E;
  }

  /** The elements that say whom a resource is about. */
  static final List<String> SUBJECTS = List.of("subject", "patient");

  private static final Pattern ADDRESS = Pattern.compile("([A-Z]\\w+)/([\\w.-]{1,64})");

  private final Map<String, Set<String>> followed = new HashMap<>();
  private boolean linkages;

  Relatives(List<MappedRecord> records) {
    for (MappedRecord record : records) {
      for (MappedResource resource : record.resources()) {
        followed
            .computeIfAbsent(resource.resource().fhirType(), type -> new HashSet<>(SUBJECTS))
            .addAll(resource.retires());
        linkages |= resource.linkForbidden();
      }
    }
  }

  /** Those found by key, with their relatives and theirs. */
  <E extends Exception> List<Stored> addTo(List<Stored> found, Source<E> source) throws E {
    List<Stored> all = new ArrayList<>();
    Set<String> asked = new HashSet<>();
    Set<String> seen = new HashSet<>();
    List<Stored> latest = found;
    while (!latest.isEmpty()) {
      List<Stored> fresh = latest.stream().filter(one -> seen.add(one.address())).toList();
      all.addAll(fresh);
      Map<String, Set<String>> missing = new LinkedHashMap<>();
      for (String address : fresh.stream().flatMap(this::named).toList()) {
        Matcher parts = ADDRESS.matcher(address);
        if (parts.matches() && !seen.contains(address) && asked.add(address)) {
          missing
              .computeIfAbsent(parts.group(1), type -> new LinkedHashSet<>())
              .add(parts.group(2));
        }
      }
      latest =
          new ArrayList<>(
              source.linkagesOf(
                  fresh.stream().filter(this::mayHaveLinkage).map(Stored::id).toList()));
      for (var type : missing.entrySet()) {
        latest.addAll(source.byId(type.getKey(), type.getValue()));
      }
    }
    return all;
  }

  private Stream<String> named(Stored one) {
    Resource resource = one.content().resource();
    return Stream.of(
            Succession.in(one.address(), resource).stream().map(Succession::survivor),
            References.under(resource, followed.getOrDefault(one.type(), Set.of())).stream(),
            Retirement.dependents(resource).stream())
        .flatMap(addresses -> addresses);
  }

  /**
   * A server is asked for a Linkage only if the guide needs them: not every server has the type.
   */
  private boolean mayHaveLinkage(Stored one) {
    return linkages
        && one.content().resource() instanceof Patient patient
        && patient.hasActive()
        && !patient.getActive();
  }
}
