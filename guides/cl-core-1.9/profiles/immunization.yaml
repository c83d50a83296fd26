ImmunizationCL:
  base: Immunization
  elements:
    extension:ClaseVacuna: {card: 0..1, type: ClaseVacuna}
    extension:Campana: {card: 0..1, type: Campana}
    extension:Dosis: {card: 0..1, type: Dosis}
    extension:ProxFecha: {card: 0..1, type: ProxFecha}
    statusReason: {binding: example VSRazonNOTinm}
    vaccineCode: {binding: example VSTiposVacunas}
    patient: {type: Reference(CorePacienteCl)}
    occurrence[x]: {slicing: [type $this, closed]}
    occurrence[x]:occurrenceDateTime: 0..1
    occurrence[x]:occurrenceString: 0..1
    location: {type: Reference(CoreLocalizacionCl)}
    performer.actor: {type: Reference(CorePrestadorCl | CoreOrganizacionCl)}

ClaseVacuna:
  base: Extension
  context: Immunization
  elements:
    value[x]: {type: Coding, binding: required VSClaseVacuna}

Campana:
  base: Extension
  context: Immunization
  elements:
    value[x]: {type: string}

Dosis:
  base: Extension
  context: Immunization
  elements:
    value[x]: {type: string}

# The date of the next dose.
ProxFecha:
  base: Extension
  context: Immunization
  elements:
    value[x]: {type: date}
