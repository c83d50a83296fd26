package dev.posta.delivery;

import dev.posta.ledger.Timeline;
import dev.posta.mapping.result.MappedRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Resource;

/** Reads from a server, in a few searches, all that a batch may speak of. It writes nothing. */
final class Lookup implements Relatives.Source<Failure> {
  private static final int VALUES_PER_SEARCH = 200;
  private static final String PAGE_SIZE = "250";

  private final FhirServer server;
  private final Pasts pasts;

  Lookup(FhirServer server, Timeline timeline) {
    this.server = server;
    this.pasts = new Pasts(timeline, server.baseUrl());
  }

  /** With {@code byId}, also whatever has the id that a new resource would get. */
  List<Stored> of(List<MappedRecord> records, DerivedIds ids, boolean byId) {
    List<Stored> found = new ArrayList<>();
    for (Wanted wanted : Wanted.by(records, ids, resource -> byId && !resource.keys().isEmpty())) {
      found.addAll(anyOf(wanted.type(), "identifier", tokens(wanted)));
      wanted.ids().addAll(pasts.formerHolders(wanted));
      found.addAll(byId(wanted.type(), wanted.ids()));
    }
    return pasts.attachTo(new Relatives(records).addTo(found, this));
  }

  @Override
  public List<Stored> byId(String type, Set<String> ids) {
    return anyOf(type, "_id", List.copyOf(ids));
  }

  @Override
  public List<Stored> linkagesOf(List<String> patientIds) {
    return anyOf(
        Succession.LINKAGE, "item", patientIds.stream().map(id -> "Patient/" + id).toList());
  }

  private static List<String> tokens(Wanted wanted) {
    return wanted.keys().stream()
        .flatMap(key -> Stream.concat(Stream.of(key), key.withoutCheckDigit().stream()))
        .map(Tokens::of)
        .distinct()
        .toList();
  }

  private List<Stored> anyOf(String type, String parameter, List<String> values) {
    List<Stored> found = new ArrayList<>();
    for (int from = 0; from < values.size(); from += VALUES_PER_SEARCH) {
      String some =
          String.join(",", values.subList(from, Math.min(values.size(), from + VALUES_PER_SEARCH)));
      for (Resource resource : server.matches(type, Map.of(parameter, some, "_count", PAGE_SIZE))) {
        String id = resource.getIdPart();
        String version = resource.getMeta().getVersionId();
        Content content = Content.ofStored(resource);
        found.add(new Stored(id, version, content, content.keys()));
      }
    }
    return found;
  }
}
