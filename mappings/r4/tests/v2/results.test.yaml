# Reports, and which segments belong to them. The patients are made up.
settings:
  zone: UTC
records:
  # Notes, people and the specimen.
  1:
    DiagnosticReport.identifier.value.take(2): [P1, F1]
    DiagnosticReport.conclusion: Fasting
    DiagnosticReport.result.count(): 1
    DiagnosticReport.resultsInterpreter.display: Eva Madeup
    DiagnosticReport.performer.display: Tom Madeup
    Observation.where(code.coding.code = '2345-7').note.text: Repeated
    Observation.where(code.coding.code = '2345-7').interpretation.coding.code: H
    Observation.where(code.coding.code = '2345-7').referenceRange.text: 70-105
    Observation.where(code.coding.code = '2345-7').effective: '2024-03-10T08:00:00+00:00'
    Observation.where(code.coding.code = '2345-7').performer.display: [Eva Madeup, North Lab]
    Observation.where(code.coding.code = '2345-7').specimen.count(): 1
    Observation.where(code.coding.code = 'temperature').focus.display: S2
    Specimen.type.coding.code: SER
    Specimen.status: available
  # One test twice, in two reports with no number.
  10:
    DiagnosticReport.count(): 2
    Observation.value.value: [4, 5, 4, 5]
  # Two patients under one number.
  18:
    DiagnosticReport.count(): 2
    Observation.value.value: [4, 5]
    Observation.subject.distinct().count(): 2
    Observation.first().subject = DiagnosticReport.first().subject: true
  # In OUL^R22 the specimen comes before the OBR, and the ORC after it.
  25:
    DiagnosticReport.select(identifier.first().value): [F7, F8]
    DiagnosticReport.select(result.count()): [1, 1]
    Observation.where(code.coding.code = 'k').specimen = Observation.where(code.coding.code = 'ph').specimen: false
    Observation.where(code.coding.code = 'volume').focus.display: S2
  # In OUL^R24 it comes between the OBR and its results.
  36:
    DiagnosticReport.result.count(): 1
    Observation.count(): 1
  # Statuses.
  42:
    DiagnosticReport.status: corrected
    Observation.status: [corrected, entered-in-error, cancelled, unknown, final]
    Observation.dataAbsentReason.coding.code: not-asked
