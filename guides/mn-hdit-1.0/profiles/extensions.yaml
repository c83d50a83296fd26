# The pages show no bindings and no contexts for these, so any code system passes.

clan-name:
  name: ClanName
  base: Extension
  context: HumanName
  elements:
    value[x]: {type: string}

subdistrict:
  name: Subdistrict
  base: Extension
  context: Address
  elements:
    value[x]: {type: CodeableConcept}

nationality:
  name: Nationality
  base: Extension
  context: [Patient, Practitioner]
  elements:
    value[x]: {type: CodeableConcept}

ethnicity:
  name: Ethnicity
  base: Extension
  context: [Patient, Practitioner]
  elements:
    value[x]: {type: CodeableConcept}

outpatient-encounter-visit-type:
  base: Extension
  context: Encounter
  elements:
    value[x]: {type: CodeableConcept}

outpatient-encounter-outcome:
  base: Extension
  context: Encounter
  elements:
    value[x]: {type: CodeableConcept}
