# Everyone in english.csv is made up. The expected values are model-labelled, from the input.
settings:
  facility: DEMO
records:
  # Its rows are not adjacent, and two equal results at different times stay two.
  2:
    Observation.where(code.text = 'Glucose').effective: [2024-05-02T08:00:00+08:00, 2024-05-02T10:00:00+08:00]
    Observation.where(code.text = 'Leukocytes').value.unit: G/L
    Observation.where(code.text = 'Leukocytes').value.code.count(): 0
    AllergyIntolerance.count(): 0
    Composition.section.emptyReason.coding.code: [unavailable, nilknown]
problems:
  3: [anamnesis-missing]
  9: [author-missing]
  10: [vital-sign-unit]
  12: [vital-sign-unit]
  14: [vital-sign-value]
  16: [entry-denied]
  18: [section-missing]
  20: [code-unknown]
  22: [group-conflict]
  24: [result-missing]
  26: [item-missing]
  28: [patient-not-written]
