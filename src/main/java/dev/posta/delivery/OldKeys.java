package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;

/** Keeps a patient's identifiers safe from records that still use earlier ones. */
final class OldKeys {

  private OldKeys() {}

  /** Changes what the record says, so that the patient stays who it is under any policy. */
  static void spare(Resource held, Resource said, Match match) {
    if (!(held instanceof Patient patient && said instanceof Patient record)) {
      return;
    }
    Set<String> taken =
        patient.getIdentifier().stream().map(id -> Key.of(id).system()).collect(Collectors.toSet());
    record
        .getIdentifier()
        .removeIf(id -> !isWelcome(Key.of(id), taken.contains(Key.of(id).system()), match));
    List<Base> own = Child.values(held, "identifier").stream().map(Merge::copy).toList();
    Child.put(said, "identifier", ListMerge.of(own, Child.values(said, "identifier")));
    // A sender that deletes the record it has merged away does not mean the survivor.
    Child.put(said, "active", Child.values(held, "active"));
  }

  private static boolean isWelcome(Key key, boolean systemTaken, Match match) {
    if (match.former().contains(key)) {
      return false;
    }
    return match.inherited().contains(key)
        ? match.direct() && !systemTaken
        : match.direct() || !systemTaken;
  }

  static Content without(Content content, Collection<Key> keys) {
    Patient patient = (Patient) content.resource().copy();
    patient.getIdentifier().removeIf(id -> keys.contains(Key.of(id)));
    return Content.of(patient);
  }
}
