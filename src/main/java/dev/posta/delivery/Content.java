package dev.posta.delivery;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedResource;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Meta;
import org.hl7.fhir.r4.model.Narrative;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.jspecify.annotations.Nullable;

/** What a resource says, without its id and a server's bookkeeping. It is never changed. */
record Content(Resource resource, String json) {

  /** Takes the resource over. */
  static Content of(Resource resource) {
    resource.setIdElement(null);
    return new Content(resource, Json.of(resource));
  }

  /** Takes a server's copy over, and drops what the server adds to every version. */
  static Content ofStored(Resource resource) {
    Meta meta = resource.getMeta().setVersionIdElement(null).setLastUpdatedElement(null);
    if (meta.hasSource()) {
      // HAPI appends the id of the request.
      meta.setSource(meta.getSource().replaceFirst("#.*", ""));
    }
    if (resource instanceof DomainResource domain
        && domain.getText().getStatus() == Narrative.NarrativeStatus.GENERATED
        && !MappedResource.NARRATIVE_CLASS.equals(
            domain.getText().getDiv().getAttribute("class"))) {
      domain.setText(null);
    }
    detach(resource);
    return of(resource);
  }

  /** The parser ties references to others in the same bundle, and would then contain those. */
  private static void detach(Base value) {
    if (value instanceof Reference reference) {
      reference.setResource(null);
    }
    Child.of(value).forEach(child -> child.get(value).forEach(Content::detach));
  }

  boolean sameAs(@Nullable Content other) {
    return other != null && json.equals(other.json);
  }

  /** The text, with an id if one is given. */
  String json(@Nullable String id) {
    if (id == null) {
      return json;
    }
    int afterType = "{\"resourceType\":\"\"".length() + resource.fhirType().length();
    var text = new StringBuilder().append(json, 0, afterType).append(",\"id\":");
    return ResourceJson.quoted(text, id).append(json, afterType, json.length()).toString();
  }

  /** Every identifier that has both a system and a value. */
  Set<Key> keys() {
    Set<Key> keys = new LinkedHashSet<>();
    for (Base value : Child.values(resource, "identifier")) {
      if (value instanceof Identifier id && id.getSystem() != null && id.getValue() != null) {
        keys.add(Key.of(id));
      }
    }
    return keys;
  }

  /** The JSON is patient data. */
  @Override
  public String toString() {
    return resource.fhirType();
  }
}
