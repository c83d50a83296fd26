records:
  1:
    Composition.identifier.value: E-501
    Composition.status: final
    Composition.type.coding.code: 18842-5
    Composition.date: 2024-03-16T11:30:00-03:00
    Composition.section.code.coding.code: [11450-4, 10160-0, 48765-2, 10162-6, 8716-3, 30954-2, 34109-9]
    Composition.section.last().title: Evolución
    Composition.section.last().text.`div`.contains('<p>Saturación &gt;94% sin oxígeno.</p>'): true
    Practitioner.identifier.value: 30660011-7
    Condition.code.coding.code: J18.9
    MedicationStatement.dosage.text: 1 g cada 8 horas por 7 días
    AllergyIntolerance.code.text: Ibuprofeno
    Observation.component.value.value: [118, 76]
