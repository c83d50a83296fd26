# Vaccinations. The patients are made up.
settings:
  zone: UTC
records:
  # A dose that was given.
  1:
    Immunization.status: completed
    Immunization.doseQuantity.value: '0.5'
    Immunization.primarySource: true
    Immunization.lotNumber: L9
    Immunization.route.coding.code: IM
    Immunization.site.coding.code: LD
    Immunization.performer.function.coding.code: [OP, AP]
    Observation.partOf.count(): 1
  # Refused, deleted and partial, under one number. 998 is no vaccine.
  7:
    Immunization.status: [not-done, entered-in-error, completed]
    Immunization.statusReason.text: Parental decision
    Immunization.isSubpotent: true
    Immunization.doseQuantity: []
    Observation.value: Had chickenpox
