DocumentoCl:
  base: Composition
  elements:
    type: {binding: preferred VSTiposDocClinico}
    encounter: {type: Reference(EncounterCL)}
    author:
      type: Reference(CorePrestadorCl | CoreRolClinicoCl | Device | CorePacienteCl | CoreOrganizacionCl)
    attester.party:
      type: Reference(CorePacienteCl | RelatedPerson | CorePrestadorCl | CoreRolClinicoCl | CoreOrganizacionCl)
    custodian: {type: Reference(CoreOrganizacionCl)}
    section: 1..*
