CorePacienteCl:
  elements:
    contact.relationship: {binding: required VSContactoRelacion}

SexoBiologico:
  elements:
    value[x]: {binding: preferred administrative-gender}

cl-address:
  elements:
    line: drop

CodigoPaises:
  context: [DomainResource, Extension, Address.country, CodeableConcept, Identifier.type]
  elements:
    value[x]: {binding: preferred CodPais}

CoreDiagnosticoCl:
  elements:
    code: drop

ProvenanceCl:
  elements:
    signature: drop
