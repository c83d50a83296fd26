# 1.9.1 misspells the id. Mappings find it by its name, which every edition shares.
CoreAletgiaIntCl:
  name: AlergiaIntCL
  base: AllergyIntolerance
  elements:
    code: 1..1
    patient: {type: Reference(CorePacienteCl)}
