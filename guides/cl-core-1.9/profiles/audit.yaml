AuditEventCl:
  base: AuditEvent
  elements:
    agent.who:
      type: Reference(CoreRolClinicoCl | CorePrestadorCl | CoreOrganizacionCl | CorePacienteCl | Device | RelatedPerson)
    source.observer:
      type: Reference(CoreRolClinicoCl | CorePrestadorCl | CoreOrganizacionCl | CorePacienteCl | Device | RelatedPerson)

ProvenanceCl:
  name: ProvenanceCL
  base: Provenance
  elements:
    location: {type: Reference(CoreLocalizacionCl)}
    agent.type.coding: {binding: extensible provenance-agent-type}
    agent.role: 0..1
    agent.role.coding: {binding: example security-role-type}
    agent.who:
      type: Reference(CorePrestadorCl | CoreRolClinicoCl | RelatedPerson | CorePacienteCl | Device | CoreOrganizacionCl)
    signature.type: {binding: preferred signature-type}
    signature.who:
      type: Reference(CorePrestadorCl | CoreRolClinicoCl | RelatedPerson | CorePacienteCl | Device | CoreOrganizacionCl)
