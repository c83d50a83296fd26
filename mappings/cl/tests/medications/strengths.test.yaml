settings: {facility: 126704}
records:
  2:
    Medication.ingredient.strength.numerator.value: [400, 60, 15]
    Medication.ingredient.strength.numerator.code: [ug, mg, mg]
    Medication.identifier.value: [1, 840851000167103, 1991971000167110]
    Medication.batch.expirationDate: 2026-01-31
  3:
    Medication.ingredient.strength.numerator.value: 1200000
    Medication.ingredient.strength.numerator.code: '[iU]'
  # Two strengths, not one per 25 mg.
  4:
    Medication.ingredient.item.text: [Valsartán, Hidroclorotiazida]
    Medication.ingredient.strength.exists(): false
    Medication.text.`div`.contains('160 mg/25 mg'): true
  5:
    Medication.ingredient.strength.numerator.code: '%'
  6:
    Medication.ingredient.strength.denominator.unit: dosis
  11:
    Medication.ingredient.strength.exists(): false
problems:
  4: [strength-unread]
  7: [strength-unread]
  8: [name-missing]
  9: [group-conflict]
  11: [strength-unread]
