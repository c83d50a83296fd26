EncounterCL:
  base: Encounter
  elements:
    class: {binding: extensible v3-ActCode}
    type: {binding: example VSTiposEncuentroCL}
    serviceType: {binding: example VSTiposServicio}
    subject: {type: Reference(CorePacienteCl | Group)}
    participant.individual:
      card: 1..1
      type: Reference(CorePrestadorCl | CoreRolClinicoCl | RelatedPerson)
    appointment: 0..1
    diagnosis.condition: {type: Reference(CoreDiagnosticoCl)}
    serviceProvider: {type: Reference(CoreOrganizacionCl)}
