package dev.posta.delivery;

import dev.posta.mapping.result.MappedResource;
import dev.posta.problem.Problem;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The ways in which a key fails to name exactly one resource, in the user's words. */
final class KeyProblems {
  static final String AMBIGUOUS = "key-ambiguous";

  private KeyProblems() {}

  static Problem facilityUnknown(MappedResource resource) {
    return problem(
        resource,
        "facility-unknown",
        "the %s has no identifier that is unique beyond its facility, and no facility is known;"
            + " give one in the record or with the facility setting (--set facility=CODE)");
  }

  static Problem unknown(MappedResource resource) {
    String type = resource.resource().fhirType().replaceAll("(?<=.)(?=\\p{Lu})", "-");
    return problem(
        resource,
        type.toLowerCase(Locale.ROOT) + "-unknown",
        "no %s on the server has this identifier; import it first, then this record again");
  }

  static Problem ambiguous(MappedResource resource, List<Entry> found) {
    return problem(
            resource,
            AMBIGUOUS,
            "more than one %s has this record's identifiers; review them, and join them or"
                + " correct the identifiers")
        .withDetail(found.stream().map(KeyProblems::name).collect(Collectors.joining(", ")));
  }

  static Problem conflict(MappedResource resource, Entry found) {
    return problem(
            resource,
            "key-conflict",
            "the %s that has one of this record's identifiers differs in a stronger one, and may"
                + " be somebody else; review both")
        .withDetail(name(found));
  }

  static Problem idTaken(MappedResource resource, Entry there) {
    return problem(
            resource,
            "id-taken",
            "the id derived from this key belongs to a %s that does not have the key; review it")
        .withDetail(name(there));
  }

  static Problem differentPerson(MappedResource resource, Entry found) {
    return problem(
            resource,
            "different-person",
            "the %s that has this identifier is somebody else, by name and birth date or as a"
                + " newborn's mother or twin; review both, then correct the record or set"
                + " different-person=accept")
        .withDetail(name(found));
  }

  static Problem accepted(Problem differentPerson) {
    return Problem.warning(
            differentPerson.code(),
            "the identifier seems to be somebody else's; the setting different-person accepts that")
        .atPath(differentPerson.path())
        .withDetail(differentPerson.detail());
  }

  static Problem survivorUnknown(MappedResource resource, Entry replaced) {
    return problem(
            resource,
            "survivor-unknown",
            "the %s that has this identifier was replaced, but its links lead to none that is"
                + " current; mend them on the server")
        .withDetail(name(replaced));
  }

  static Problem mergeCycle(MappedResource old, Entry found) {
    return problem(
            old,
            "merge-cycle",
            "an earlier merge of these two went the other way; if that one was wrong, undo it on"
                + " the server")
        .withDetail(name(found));
  }

  static Problem mergeConflict(MappedResource old, Entry found) {
    return problem(
            old,
            "merge-conflict",
            "this earlier identifier already leads to a third %s; review them, and merge that one"
                + " if it is the same person")
        .withDetail(name(found));
  }

  static Problem predecessorUnknown(MappedResource old) {
    return problem(
            old,
            "prior-unknown",
            "no %s on the server has the earlier identifier; records that use it will go to the"
                + " present one")
        .asWarning();
  }

  static Problem takeoverUnchecked(MappedResource old) {
    return problem(
            old,
            "merge-unchecked",
            "a bundle cannot check that the %s with the earlier identifier is the same person, nor"
                + " retire one that is on the server; import or serve does both")
        .asWarning();
  }

  static Problem serverNeeded(MappedResource old) {
    return problem(
        old,
        "server-needed",
        "this changes the %s that has the earlier identifier, which cannot be done without reading"
            + " it; send the record with import or serve");
  }

  private static String name(Entry entry) {
    return entry.stored() == null ? "an earlier record of this run" : entry.address();
  }

  private static Problem problem(MappedResource resource, String code, String message) {
    String type = resource.resource().fhirType();
    String outcome = resource.inPassing() ? " (the reference to it is left unresolved)" : "";
    return Problem.error(code, message.replace("%s", type) + outcome).atPath(type + ".identifier");
  }
}
