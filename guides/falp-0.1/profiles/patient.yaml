Paciente:
  base: CorePacienteCl
  elements:
    # CL Core's own two. FALP builds on 1.9.1, which allows one nacionalidad.
    extension:SexoBiologico.value[x]: 1..1
    extension:nacionalidad: 0..1
    # FALP's two, named the same but for one letter's case. CL Core's do not stand in for them.
    extension:Sexobiologico: {card: 1..1, type: SexoBiologico}
    extension:Nacionalidad: {card: 1..*, type: Nacionalidad}

    identifier: 1..*
    birthDate: 1..1
    address.city: 1..1

    contact.relationship: 1..1
    contact.name.given: 0..1
    contact.telecom: 1..*
    contact.address: {type: cl-address}

SexoBiologico:
  base: Extension
  context: Patient
  elements:
    value[x]:
      type: CodeableConcept
      binding: required https://interoperabilidad.minsal.cl/fhir/ig/eis/ValueSet/VSSexoBiologico

Nacionalidad:
  base: Extension
  context: Patient
  elements:
    value[x]: {type: CodeableConcept, binding: required CodPais}
