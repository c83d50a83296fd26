settings: {facility: 126704}
records:
  2:
    # With no name, the patient is only referred to.
    Patient.exists(): false
    Observation.component.value.value: [150, 95, 130, 85]
  9:
    Composition.status: entered-in-error
    Condition.exists(): false
  11:
    Observation.code.coding.code: [2708-6, 59408-5]
    Observation.value.ofType(Quantity).code: '%'
    Observation.value.ofType(string): No reactivo
    Condition.code.coding.system: http://snomed.info/sct
    Condition.onset: 2019
problems:
  6: [pressure-unpaired]
  7: [group-conflict]
  10: [entry-incomplete]
