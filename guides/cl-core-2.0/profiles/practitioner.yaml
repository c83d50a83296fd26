CorePrestadorCl:
  elements:
    identifier: {slicing: value type.coding}
    identifier.type: {binding: required VSTiposDocumentos}
    identifier:run: {type: cl-identifier-rut}

    identifier:run.type.coding.code: drop
    identifier:run.type.coding:
      card: 1..*
      patternCoding:
        system: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS
        code: 1

    identifier:rnpi.type.coding.code: drop
    identifier:rnpi.type.coding:
      card: 1..*
      patternCoding:
        system: https://hl7chile.cl/fhir/ig/clcore2/CodeSystem/CSOtrosIdentificadores
        code: 13

    identifier:pasaporte.type.coding.code: drop
    identifier:pasaporte.type.coding:
      card: 1..*
      patternCoding:
        system: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS
        code: 4

    identifier:otro.type.coding.code: drop
    identifier:otro.type.coding:
      card: 1..*
      patternCoding:
        system: https://hl7chile.cl/fhir/ig/clcore2/CodeSystem/CSOtrosIdentificadores
        code: 14
