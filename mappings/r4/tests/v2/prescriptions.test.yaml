# Prescriptions. The patients are made up.
settings:
  zone: UTC
records:
  # The RXE counts for more than the RXO.
  1:
    MedicationRequest.medication.text: Amoxicillin 500
    MedicationRequest.dosageInstruction.doseAndRate.dose.value: 500
    MedicationRequest.dosageInstruction.route.coding.code: PO
    MedicationRequest.dosageInstruction.timing.code.coding.code: TID
    MedicationRequest.dosageInstruction.timing.repeat.bounds.end: 2024-03-17
    MedicationRequest.dispenseRequest.quantity.value: 21
    MedicationRequest.note.text: 'Component: Water 100 mL'
  # Cancelled and stopped, in an ORM.
  10:
    MedicationRequest.status: [cancelled, stopped]
    MedicationRequest.dosageInstruction.doseAndRate.dose.high.value: 2
    ServiceRequest: []
