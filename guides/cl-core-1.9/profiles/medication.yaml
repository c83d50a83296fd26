CoreMedicamentoCl:
  base: Medication
  elements:
    extension:NombreComercial: {card: 0..1, type: NombreComercial}
    manufacturer: {type: Reference(CoreOrganizacionCl)}
    ingredient.item[x]: {slicing: [type $this, closed]}
    ingredient.item[x]:itemCodeableConcept: {card: 0..1, binding: example medication-codes}
    ingredient.item[x]:itemReference: {card: 0..1, type: Reference(Substance | CoreMedicamentoCl)}

NombreComercial:
  base: Extension
  context: Medication
  elements:
    value[x]: {card: 1..1, type: string}
