CorePacienteCl:
  name: PacienteCl
  base: Patient
  elements:
    extension:IdentidadDeGenero: {card: 0..1, type: IdentidadDeGenero}
    extension:SexoBiologico: {card: 0..1, type: SexoBiologico}
    # 1.9.1 allows one nationality. Nothing else here differs from it.
    extension:nacionalidad: {card: 0..*, type: CodigoPaises}

    identifier.type: {binding: extensible VSTiposDocumentos}
    identifier.type.extension:paisEmisionDocumento: {card: 0..1, type: CodigoPaises}

    name: {slicing: value use}
    name:NombreOficial: 0..1
    name:NombreOficial.use: {card: 1..1, patternCode: official}
    name:NombreOficial.family.extension:segundoApellido: {card: 0..1, type: SegundoApellido}
    name:NombreSocial: 0..1
    name:NombreSocial.use: {card: 1..1, patternCode: usual}
    name:NombreSocial.text: 0..0
    name:NombreSocial.family: 0..0
    name:NombreSocial.given: 1..*
    name:NombreSocial.prefix: 0..0
    name:NombreSocial.suffix: 0..0
    name:NombreSocial.period: 0..0

    address: {type: cl-address}

    contact.extension:IdContacto: {card: 0..*, type: IdContacto}
    contact.relationship: {binding: required patient-contactrelationship}
    contact.name.use: {patternCode: official}
    contact.name.family.extension:segundoApellido: {card: 0..1, type: SegundoApellido}

    communication.language: {binding: required VSCodigoslenguaje}
    generalPractitioner: {type: Reference(CoreOrganizacionCl | CorePrestadorCl | CoreRolClinicoCl)}

# A contact's identity document, and the country that issued it.
IdContacto:
  name: IdentificacionContactoCl
  base: Extension
  context: Patient.contact
  elements:
    extension:tutId: 1..1
    extension:tutId.value[x]: {card: 1..1, type: Identifier}
    extension:tutId.value[x].type: 1..1
    extension:tutId.value[x].type.coding.system: 1..1
    extension:tutId.value[x].type.coding.code: 1..1
    extension:tutId.value[x].system: 1..1
    extension:tutId.value[x].value: 1..1
    extension:docProc: 0..1
    extension:docProc.value[x]: {card: 1..1, type: CodeableConcept, binding: required CodPais}
    extension:docProc.value[x].coding: 1..1
    extension:docProc.value[x].coding.system: 1..1
    extension:docProc.value[x].coding.code: 1..1
