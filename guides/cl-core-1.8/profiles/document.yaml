DocumentoCl:
  elements:
    status: {patternCode: final}
    type: {binding: required VSTiposDocClinic}
    subject: {card: 1..1, type: Reference(Patient)}
    subject.reference: 1..1
    encounter: drop
    encounter.reference: 1..1
    author: {card: 1..1, type: Reference(Practitioner)}
    attester: drop
    custodian: drop

    section: {slicing: pattern code}
    section.code: 1..1

    section:sectionDiagnosticos: 0..*
    section:sectionDiagnosticos.title: 1..1
    section:sectionDiagnosticos.code:
      patternCodeableConcept: {coding: {system: http://loinc.org, code: 11450-4}}
    section:sectionDiagnosticos.entry: {card: 1..*, type: Reference(Condition)}

    section:sectionMedicamentos: 0..*
    section:sectionMedicamentos.title: 1..1
    section:sectionMedicamentos.code:
      patternCodeableConcept: {coding: {system: http://loinc.org, code: 10160-0}}
    section:sectionMedicamentos.entry: {card: 1..*, type: Reference(MedicationStatement)}

    section:sectionAlergias: 0..*
    section:sectionAlergias.title: 1..1
    section:sectionAlergias.code:
      patternCodeableConcept: {coding: {system: http://loinc.org, code: 48765-2}}
    section:sectionAlergias.entry: {card: 1..*, type: Reference(AllergyIntolerance)}

    section:sectionObservacionEmbarazo: 0..*
    section:sectionObservacionEmbarazo.title: 1..1
    section:sectionObservacionEmbarazo.code:
      patternCodeableConcept: {coding: {system: http://loinc.org, code: 10162-6}}
    section:sectionObservacionEmbarazo.entry: {card: 1..*, type: Reference(Observation)}

    section:sectionObservacionSignosVitales: 0..*
    section:sectionObservacionSignosVitales.title: 1..1
    section:sectionObservacionSignosVitales.code:
      patternCodeableConcept: {coding: {system: http://loinc.org, code: 8716-3}}
    section:sectionObservacionSignosVitales.entry: {card: 1..*, type: Reference(Observation)}
