package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import java.util.List;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Resource;

/**
 * What two workers may both come to write: a patient whom their messages call by different keys,
 * and what belongs to no patient, such as a doctor. A patient's keys cover all that is theirs.
 */
final class Contested {
  private Contested() {}

  static List<Key> keysIn(Plan plan) {
    Stream<Entry> patients =
        Stream.concat(
                plan.touched().stream(),
                plan.drafts().stream().flatMap(draft -> draft.met().stream()))
            .filter(entry -> entry.type().equals(Succession.PATIENT));
    Stream<Entry> common = plan.touched().stream().filter(Contested::isCommonAndMoves);
    return Stream.concat(patients, common).flatMap(Contested::keys).distinct().toList();
  }

  private static boolean isCommonAndMoves(Entry entry) {
    Content content = entry.content();
    Stored stored = entry.stored();
    if (content == null) {
      return false;
    }
    Resource resource = content.resource();
    return resource.getNamedProperty("subject") == null
        && resource.getNamedProperty("patient") == null
        && (stored == null || entry.changed() || !stored.past().equals(entry.past()));
  }

  private static Stream<Key> keys(Entry entry) {
    Stored stored = entry.stored();
    return Stream.concat(
        entry.keys().stream(), stored == null ? Stream.empty() : stored.keys().stream());
  }
}
