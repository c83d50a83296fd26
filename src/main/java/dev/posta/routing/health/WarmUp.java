package dev.posta.routing.health;

import dev.posta.mapping.Mapping;
import dev.posta.validation.Validator;
import dev.posta.validation.ValidatorChoice;
import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hl7.fhir.r4.model.ResourceFactory;

/**
 * Holds once the validators have loaded their definitions. The first probe sets that off, so a
 * service that nobody probes loads only what its records need.
 */
final class WarmUp implements BooleanSupplier {
  private final Supplier<Collection<Mapping>> mappings;
  private volatile boolean warm;

  WarmUp(Supplier<Collection<Mapping>> mappings) {
    this.mappings = mappings;
  }

  @Override
  public boolean getAsBoolean() {
    if (!warm) {
      mappings.get().forEach(WarmUp::exercise);
      warm = true;
    }
    return true;
  }

  private static void exercise(Mapping mapping) {
    Validator validator = Validator.of(mapping.guide(), ValidatorChoice.of(mapping.settings()));
    mapping
        .writtenTypes()
        .forEach(type -> validator.validate(ResourceFactory.createResource(type)));
  }
}
