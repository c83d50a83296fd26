records:
  2:
    Medication.identifier.value: [M-100, F-00001/24]
    Medication.extension.where(url.endsWith('/NombreComercial')).value: Ficticol
    Medication.code.coding.code: N02BE01
    Medication.form.text: Comprimido
    Medication.status: active
    Organization.name: Laboratorio Inventado
  3:
    Medication.ingredient.item.text: [Valsartán, Hidroclorotiazida]
    Medication.ingredient.strength.numerator.value: [160, 12.5]
  5:
    Medication.ingredient.strength.numerator.value: 250
    Medication.ingredient.strength.denominator.value: 5
    Medication.ingredient.strength.denominator.code: mL
  6:
    Medication.ingredient.item.text: [Amoxicilina, Ácido clavulánico]
    Medication.ingredient.strength.numerator.value: [875, 125]
    Medication.status: inactive
