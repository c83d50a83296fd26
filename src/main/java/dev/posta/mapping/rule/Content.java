package dev.posta.mapping.rule;

import dev.posta.mapping.result.MappedResource;
import java.util.List;
import org.hl7.fhir.r4.model.Type;

/** What an element holds besides the children that rules give it. */
sealed interface Content {
  Content NONE = new None();

  /** Only its children. */
  record None() implements Content {}

  /** A primitive's value. */
  record Text(String text) implements Content {}

  /** A pattern or a coding. Records share it, so it is copied into each. */
  record Complex(Type value) implements Content {
    @Override
    public boolean equals(Object other) {
      return other instanceof Complex complex && value.equalsDeep(complex.value);
    }

    @Override
    public int hashCode() {
      return value.fhirType().hashCode();
    }
  }

  /** A reference to another resource of the record. */
  record Link(MappedResource target) implements Content {}

  /** A narrative: texts, and resources that stand for their display. */
  record Paragraphs(List<Content> items) implements Content {}

  static Content of(Type value) {
    return value.isPrimitive() ? new Text(value.primitiveValue()) : new Complex(value);
  }
}
