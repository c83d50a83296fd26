package dev.posta.validation.compiled;

import dev.posta.guide.Structure;
import dev.posta.guide.Ucum;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import org.hl7.fhir.r4.context.IWorkerContext;
import org.hl7.fhir.r4.fhirpath.FHIRPathEngine;
import org.hl7.fhir.r4.model.StructureDefinition;
import org.jspecify.annotations.Nullable;

/** The little that the FHIRPath engine asks of a worker context: which type extends which. */
final class TypeContext {
  private TypeContext() {}

  static FHIRPathEngine engine(CompiledGuide guide) {
    // The interface has sixty methods, and HAPI's own implementations load all of FHIR.
    Object context =
        Proxy.newProxyInstance(
            IWorkerContext.class.getClassLoader(),
            new Class<?>[] {IWorkerContext.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "getVersion" -> "4.0.1";
                  case "fetchResourcesByType", "allStructures" ->
                      new ArrayList<StructureDefinition>();
                  case "fetchTypeDefinition" -> outline(guide.type((String) arguments[0]));
                  case "fetchResource" -> outline(guide.structure(String.valueOf(arguments[1])));
                  case "getUcumService" -> Ucum.service();
                  default -> throw new UnsupportedOperationException(method.getName());
                });
    return new FHIRPathEngine((IWorkerContext) context, null);
  }

  private static @Nullable StructureDefinition outline(@Nullable Structure type) {
    if (type == null) {
      return null;
    }
    return new StructureDefinition()
        .setUrl(type.url())
        .setName(type.id())
        .setType(type.type())
        .setBaseDefinition(type.base())
        .setKind(
            type.isPrimitive()
                ? StructureDefinition.StructureDefinitionKind.PRIMITIVETYPE
                : type.isResource()
                    ? StructureDefinition.StructureDefinitionKind.RESOURCE
                    : StructureDefinition.StructureDefinitionKind.COMPLEXTYPE);
  }
}
