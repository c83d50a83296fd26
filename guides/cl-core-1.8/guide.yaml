# Restates CL Core 1.8.4 (CC0-1.0). Its Patient is that of 1.8.2, and its Encounter that of 1.8.0.
title: CL Core 1.8.4
extends: cl-core-1.9

codeSystems:
  # The same URL as in 1.9, and other meanings: here 04 is a passport.
  CSTipoIdentificador: codes/identifier-types.csv
  # Two digits here: 01, where 1.9 has 1.
  CSEspecialidadesDeisCL: codes/specialties.csv
  csrazonnoencuentro: codes/reasons-not-held.csv
  CSIdentidaddeGenero: drop
  CSEspecialidadOdontologica: drop
  CSEspecialidadFarma: drop
  EspecialidadesConacemConaceoCS: drop
  CSClaseVacuna: drop

valueSets:
  VSEspecialidadesDeisCL: CSEspecialidadesDeisCL
  VSRazonNOT: csrazonnoencuentro
  VSContactosec: http://hl7.org/fhir/contact-point-system
  VSTiposDocClinic: http://loinc.org
  VSDiagnosticosSCT:
    - http://snomed.info/sct
    - http://hl7.org/fhir/uv/ips/CodeSystem/absent-unknown-uv-ips
  VSIdentidaddeGenero: drop
  VSEspecialidadesCL: drop
  VSClaseVacuna: drop
  VSTiposDocClinico: drop
