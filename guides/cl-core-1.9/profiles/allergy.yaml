# 1.9.1 misspells the id, as CoreAletgiaIntCl.
CoreAlergiaIntCl:
  name: AlergiaIntCL
  base: AllergyIntolerance
  elements:
    code: 1..1
    patient: {type: Reference(CorePacienteCl)}
