# PractitionerRoleMn and OrganizationMn are unknown, so plain R4 stands in for them.
mng-encounter:
  name: EncounterMn
  base: Encounter
  elements:
    subject: {type: Reference(PatientMn)}
    participant.individual: {type: Reference(PractitionerMn | PractitionerRole | RelatedPerson)}
    partOf: {type: Reference(EncounterMn)}

# Only the opening of this page is known. It also binds serviceType and has a slice of diagnosis
# for the complaint; neither's codes were seen, so neither is checked.
mng-encounter-outpatient:
  name: OutpatientEncounterMn
  base: EncounterMn
  elements:
    extension:outpatient-encounter-visit-type: {card: 0..1, type: outpatient-encounter-visit-type}
    extension:outpatient-encounter-outcome: {card: 0..1, type: outpatient-encounter-outcome}
