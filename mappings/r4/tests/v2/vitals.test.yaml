# Vital signs, which FHIR holds to profiles. The patients are made up.
settings:
  zone: UTC
records:
  # The category, the code and the unit that the profile asks for.
  1:
    Observation.category.coding.code: [vital-signs, vital-signs, vital-signs]
    Observation.value.code: [/min, '[lb_av]']
    Observation.where(code.coding.code contains '3141-9').code.coding.code: [3141-9, 29463-7]
    Observation.dataAbsentReason.coding.code: not-performed
  # A systolic pressure takes its diastolic one into a panel.
  6:
    Observation.where(code.coding.code = '85354-9').component.value.value: [120, 80]
    Observation.where(code.coding.code = '8462-4').value.value: 80
  # Both in one value, and a systolic one alone.
  11:
    Observation.component.value.value: [130, 85, 110]
    Observation.component.dataAbsentReason.coding.code: unknown
  # One that cannot meet the profile keeps its value, and does not claim to be LOINC.
  16:
    Observation.value: irregular
    Observation.code.coding.code: 8867-4
    Observation.code.coding.where(system = 'http://loinc.org'): []
problems:
  16: [vital-sign-unfit]
