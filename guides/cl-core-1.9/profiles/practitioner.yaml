CorePrestadorCl:
  name: PrestadorCL
  base: Practitioner
  elements:
    extension:IdentidadDeGenero: {card: 0..1, type: IdentidadDeGenero}
    extension:SexoBiologico: {card: 0..1, type: SexoBiologico}

    identifier: {slicing: value type.coding.code}
    identifier.type: {binding: required VSTipoIdentificador}
    identifier:run: 0..1
    identifier:run.type.coding.code: {card: 1..1, patternCode: 01}
    identifier:rnpi: 0..1
    identifier:rnpi.type.coding.code: {card: 1..1, patternCode: 13}
    identifier:pasaporte: 0..1
    identifier:pasaporte.type.coding.code: {card: 1..1, patternCode: 05}
    identifier:otro: 0..1
    identifier:otro.type.coding.code: {card: 1..1, patternCode: 14}

    name.use: {patternCode: official}
    name.family.extension:segundoApellido: {card: 0..1, type: SegundoApellido}
    address: {type: cl-address}

    qualification: {slicing: value identifier.value}
    qualification:TituloProfesional: 0..*
    qualification:TituloProfesional.identifier.value: {card: 1..1, patternString: cert}
    qualification:EspecialidadMedica: 0..*
    qualification:EspecialidadMedica.identifier.value: {card: 1..1, patternString: esp}
    qualification:Subespecialidad: 0..*
    qualification:Subespecialidad.identifier.value: {card: 1..1, patternString: subesp}

CoreRolClinicoCl:
  base: PractitionerRole
  elements:
    practitioner: {type: Reference(CorePrestadorCl)}
    organization: {type: Reference(CoreOrganizacionCl)}
    specialty: {binding: preferred VSEspecialidadesCL}
    location: {type: Reference(CoreLocalizacionCl)}
