records:
  1:
    Patient.identifier.value: 30660004-4
    DiagnosticReport.status: final
    DiagnosticReport.result.count(): 2
    Observation.meta.profile.all(endsWith('/CoreObservacionCL')): true
    Observation.category.coding.code: [laboratory, laboratory]
    Observation.value.value: [182, 6.1]
    Observation.value.code: [mg/dL, mmol/L]
    Observation.interpretation.coding.code: [H, H]
    Observation.first().effective: 2024-03-18T08:15:00-03:00
    Observation.note.text: Muestra hemolizada
    Practitioner.identifier.value: 30660010-9
  7:
    DiagnosticReport.status: corrected
    Observation.status: corrected
    Observation.value.value: 4.4
