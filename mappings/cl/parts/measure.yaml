# A quantity whose unit is written as people in Chile write it.
format: 1

blocks:
  # A unit that the table lacks is kept as text, with no code.
  measure:
    params: [amount, unit]
    let:
      ucum: $unit | lookup('unit')
    value: $amount
    unit: $unit
    system: $ucum | then('http://unitsofmeasure.org')
    code: $ucum
