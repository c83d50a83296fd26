# Everyone in basic.csv is made up. The expected values are model-labelled, from the input.
records:
  2:
    Encounter.identifier.value: U1
    Encounter.class.code: AMB
    Encounter.meta.profile: http://fhir.mn/StructureDefinition/mng-encounter-outpatient
    Encounter.extension.value.text: анх
    Encounter.period.start: 2024-04-04T10:20:00+08:00
    Condition.code.coding.code: J06.9
  # Mongolia kept summer time in 2016.
  3:
    Encounter.period.start: 2016-07-01T09:00:00+09:00
