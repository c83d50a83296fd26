CoreObservacionCL:
  name: ObservacionCL
  base: Observation
  elements:
    subject: {type: Reference(CorePacienteCl | Group | Device | CoreLocalizacionCl)}
    encounter: {type: Reference(EncounterCL)}
    performer:
      type: Reference(CorePrestadorCl | CoreRolClinicoCl | CoreOrganizacionCl | CareTeam | CorePacienteCl | RelatedPerson)
    hasMember: {type: Reference(CoreObservacionCL | QuestionnaireResponse | MolecularSequence)}
