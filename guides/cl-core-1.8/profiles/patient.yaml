CorePacienteCl:
  elements:
    extension:IdentidadDeGenero: drop
    extension:SexoBiologico: drop
    extension:nacionalidad: 0..1

    identifier: 1..*
    identifier.type.extension:paisEmisionDocumento: drop
    identifier.type.extension:paises: {card: 0..1, type: CodigoPaises}

    name:NombreOficial: 1..1
    name:NombreOficial.family: 1..1
    name:NombreOficial.given: 1..*
    gender: 1..1
    birthDate: 1..1

    contact.extension:IdContacto: 1..*
    contact.relationship: 1..1
    contact.relationship.coding: 1..1
    contact.relationship.coding.system: 1..1
    contact.relationship.coding.code: 1..1
    contact.name: 1..1
    contact.name.family: 1..1
    # Exactly one extension, so a contact with one surname fails.
    contact.name.family.extension: 1..1
    contact.name.family.extension:segundoApellido: drop
    contact.name.family.extension:mothers-family: {card: 0..1, type: humanname-mothers-family}
    contact.name.given: 1..*

    communication.language.coding: 1..1
    communication.language.coding.system: 1..1
    communication.language.coding.code: 1..1
    generalPractitioner: {type: Reference(Organization | Practitioner)}

IdContacto: {context: Element}
SegundoApellido: {context: Element}
