package dev.posta.mapping.rule;

import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.Link;
import dev.posta.mapping.result.MappedResource;
import java.util.function.Function;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.Factory;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Narrative;
import org.hl7.fhir.r4.model.PrimitiveType;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;

/** Writes a resource's nodes into its HAPI object. */
final class FhirWriter {
  private static final String IDENTIFIER = "identifier";

  private final Instance instance;
  private final Function<MappedResource, Instance> targets;

  /** The function gives what is written in a resource's place, which is another for a duplicate. */
  FhirWriter(Instance instance, Function<MappedResource, Instance> targets) {
    this.instance = instance;
    this.targets = targets;
  }

  void write() {
    Resource resource = instance.mapped.resource();
    if (!instance.rule.profile().isCore()) {
      resource.getMeta().addProfile(instance.rule.profile().url());
    }
    instance.root().children().forEach(child -> write(resource, child));
    boolean derived = !instance.rule.keyParts().isEmpty() && !instance.mapped.keys().isEmpty();
    if (derived && resource.getNamedProperty(IDENTIFIER) != null) {
      resource.setProperty(
          IDENTIFIER.hashCode(), IDENTIFIER, identifier(instance.mapped.keys().get(0)));
    }
  }

  private void write(Base parent, Node node) {
    String name = node.target().name();
    Base element;
    if (node.content() instanceof Content.Complex complex) {
      element = parent.setProperty(name.hashCode(), name, complex.value().copy());
    } else if (node.target().isChoice()) {
      element =
          parent.setProperty(name.hashCode(), name, new Factory().create(node.target().type()));
    } else {
      element = parent.makeProperty(name.hashCode(), name);
    }
    if (node.content() instanceof Content.Text text) {
      ((PrimitiveType<?>) element).setValueAsString(text.text());
    } else if (node.content() instanceof Content.Link link) {
      link((Reference) element, targets.apply(link.target()));
    } else if (node.content() instanceof Content.Paragraphs paragraphs) {
      Narratives.write((Narrative) element, paragraphs, targets);
    }
    node.children().forEach(child -> write(element, child));
  }

  private void link(Reference reference, Instance target) {
    reference.setType(target.rule.profile().type());
    if (!target.mapped.keys().isEmpty()) {
      Key key = target.mapped.keys().get(0);
      reference.setIdentifier(identifier(key.isDerived() ? key : writtenKey(target)));
    } else if (!target.identifiers().isEmpty()) {
      reference.getIdentifier().setValue(target.identifiers().get(0).text("value"));
    }
    if (!target.display().isEmpty()) {
      reference.setDisplay(target.display());
    }
    instance.mapped.links().add(new Link(reference, target.mapped));
  }

  /** Its best key as its identifier spells it, which may be without the check digit. */
  private static Key writtenKey(Instance target) {
    return target.identifiers().stream()
        .map(node -> new Key(node.text("system"), node.text("value")))
        .filter(key -> !key.system().isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static Identifier identifier(Key key) {
    return new Identifier().setSystem(key.system()).setValue(key.value());
  }
}
