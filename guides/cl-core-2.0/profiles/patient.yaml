CorePacienteCl:
  elements:
    extension:nacionalidad: 0..1
    identifier: {slicing: value type}
    identifier:RUN: {card: 0..1, type: cl-identifier-rut}
    # The display is part of the pattern: a RUN without it escapes the slice and its rules.
    identifier:RUN.type:
      card: 1..1
      patternCodeableConcept:
        coding:
          system: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS
          code: 1
          display: RUN
