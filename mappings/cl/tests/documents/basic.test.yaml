records:
  2:
    Patient.name.family: Ficticia
    Composition.identifier.value: D-1
    Composition.type.coding.code: 60591-5
    Composition.date: 2024-03-14T10:30:00-03:00
    Composition.author.identifier.value: 30660011-7
    Composition.section.code.coding.code: [11450-4, 10160-0, 48765-2, 10162-6, 8716-3, 34109-9]
    Composition.section.entry.type: [Condition, MedicationStatement, AllergyIntolerance, Observation, Observation, Observation]
    Composition.section.last().text.`div`.contains('PA &lt;140/90 &amp; sin'): true
    Condition.code.coding.code: I10
    MedicationStatement.dosage.text: 1 comprimido cada 8 horas
    AllergyIntolerance.reaction.manifestation.text: Urticaria
    Observation.code.coding.code: [11996-6, 85354-9, 29463-7]
    Observation.component.value.value: [138, 88]
    Observation.value.value: [2, 68.5]
  8:
    Composition.type.coding.code: 18842-5
    Condition.clinicalStatus.coding.code: resolved
    AllergyIntolerance.exists(): false
    Composition.section.last().text.`div`.contains('Sin alergias conocidas'): true
