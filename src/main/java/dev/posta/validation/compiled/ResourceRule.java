package dev.posta.validation.compiled;

import dev.posta.guide.Structure;
import dev.posta.validation.Fault;
import java.util.Objects;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.MetadataResource;
import org.hl7.fhir.r4.model.Resource;

/** A resource must meet each profile that it claims, or FHIR's definition if it claims none. */
final class ResourceRule implements Rule {
  private final CompiledGuide guide;
  private final Rule contained = new ContainedRule();
  private final Rule bundle = new BundleRule();

  ResourceRule(CompiledGuide guide) {
    this.guide = guide;
  }

  @Override
  public void check(Base value, Walk walk) {
    Resource resource = (Resource) value;
    String type = resource.fhirType();
    if (resource instanceof MetadataResource
        || type.equals("QuestionnaireResponse")
        || type.equals("MeasureReport")) {
      throw new Referral("the type " + type);
    }
    String claimed = walk.claimed;
    String profile = walk.profile;
    walk.claimed = Walk.CORE;
    walk.profile = Walk.CORE;
    if (!checkClaims(resource, walk)) {
      guide.rule(Objects.requireNonNull(guide.type(type))).check(resource, walk);
    }
    (resource instanceof Bundle ? bundle : contained).check(resource, walk);
    walk.claimed = claimed;
    walk.profile = profile;
  }

  /** Returns whether a profile was applied. Its snapshot holds FHIR's own rules too. */
  private boolean checkClaims(Resource resource, Walk walk) {
    if (!resource.hasMeta()) {
      return false;
    }
    boolean applied = false;
    Base[] claims = Values.of(resource.getMeta(), "profile");
    for (int i = 0; i < claims.length; i++) {
      String url = Objects.toString(Values.text(claims[i]), "");
      Structure structure = guide.structure(url);
      if (structure == null) {
        walk.add(
            Fault.UNKNOWN_PROFILE.at(
                walk.path(0) + ".meta.profile[" + i + "]",
                Walk.CORE,
                "",
                "'" + url + "' is not loaded"));
      } else if (structure.type().equals(resource.fhirType())) {
        guide.rule(structure).check(resource, walk);
        applied = true;
      } else {
        walk.add(
            Fault.TYPE.at(
                walk.path(0), structure.id(), "", "the profile is for " + structure.type()));
      }
    }
    return applied;
  }
}
