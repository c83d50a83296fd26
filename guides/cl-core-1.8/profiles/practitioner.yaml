CorePrestadorCl:
  elements:
    extension: drop

    identifier:run: drop
    identifier:rnpi: drop
    identifier:pasaporte: drop
    identifier:otro: drop
    identifier.type: drop
    identifier: {slicing: value use}
    identifier:RUN: 1..1
    identifier:RUN.use: {card: 1..1, patternCode: official}
    identifier:RUN.value: 1..1
    identifier:OtrosID: 0..*
    identifier:OtrosID.use: {card: 1..1, patternCode: secondary}
    identifier:OtrosID.value: 1..1

    name.family: 1..1
    name.given: 1..*
    gender: 1..1
    birthDate: 1..1

    qualification:TituloProfesional: drop
    qualification:EspecialidadMedica: drop
    qualification:Subespecialidad: drop

    qualification:Cert: 0..*
    qualification:Cert.identifier: 1..1
    qualification:Cert.identifier.value: {card: 1..1, patternString: cert}
    qualification:Cert.code.coding: 0..1
    qualification:Cert.code.coding.code: 1..1
    qualification:Cert.code.coding.display: 1..1
    qualification:Cert.code.text: 1..1

    qualification:Esp: 0..*
    qualification:Esp.identifier: 1..1
    qualification:Esp.identifier.value: {card: 1..1, patternString: esp}
    qualification:Esp.code.coding: 0..1
    qualification:Esp.code.coding.code: 1..1
    qualification:Esp.code.coding.display: 1..1
    qualification:Esp.code.text: 1..1

    qualification:SubEsp: 0..*
    qualification:SubEsp.identifier: 1..1
    qualification:SubEsp.identifier.value: {card: 1..1, patternString: subesp}
    qualification:SubEsp.code.coding: 0..1
    qualification:SubEsp.code.coding.code: 1..1
    qualification:SubEsp.code.coding.display: 1..1
    qualification:SubEsp.code.text: 1..1

CoreRolClinicoCl:
  id: CoreEspecialidadCl
  elements:
    .: drop
    active: {patternBoolean: true}
    practitioner: 1..1
    specialty: 1..*
    specialty.coding.code: {binding: required VSEspecialidadesDeisCL}
    location: 0..1
