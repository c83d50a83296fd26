# Restates the constraints and codes of HL7 Chile's CL Core (CC0-1.0).
# Displays are the official ones, misspellings included, because validators compare them.
title: CL Core 1.9.1
canonical: https://hl7chile.cl/fhir/ig/clcore
extends: r4

codeSystems:
  CSCodComunasCL: codes/comunas.csv
  CSCodProvinciasCL: codes/provinces.csv
  CSCodRegionCL: codes/regions.csv
  CodPais: codes/countries.csv
  CSCodigoslenguaje: codes/languages.csv
  CSIdentidaddeGenero: codes/gender-identities.csv
  CSTipoIdentificador: codes/identifier-types.csv
  CSCodigoDNI: codes/national-id-types.csv
  CSTiposEncuentroCL: codes/encounter-types.csv
  CSCodigoServicio: codes/service-types.csv
  CSEspecialidadesDeisCL: codes/specialties.csv
  CSEspecialidadOdontologica: codes/dental-specialties.csv
  CSEspecialidadFarma: codes/pharmacy-specialties.csv
  EspecialidadesConacemConaceoCS: codes/certified-specialties.csv
  CSCodigoVacunas: codes/vaccines.csv
  CSClaseVacuna: codes/vaccine-classes.csv
  CSRazonNOTinm: codes/reasons-not-vaccinated.csv

valueSets:
  VSCodigosComunaCL: CSCodComunasCL
  VSCodigosProvinciasCL: CSCodProvinciasCL
  VSCodigosRegionesCL: CSCodRegionCL
  CodPais: CodPais
  VSCodigoslenguaje: CSCodigoslenguaje
  VSIdentidaddeGenero: CSIdentidaddeGenero
  VSTipoIdentificador: CSTipoIdentificador
  VSTiposDocumentos: [CSCodigoDNI, v2-0203, CSTipoIdentificador]
  VSTiposEncuentroCL: CSTiposEncuentroCL
  VSTiposServicio: CSCodigoServicio
  VSEspecialidadesCL:
    - CSEspecialidadesDeisCL
    - CSEspecialidadOdontologica
    - CSEspecialidadFarma
    - EspecialidadesConacemConaceoCS
  VSTiposVacunas: CSCodigoVacunas
  VSClaseVacuna: CSClaseVacuna
  VSRazonNOTinm: CSRazonNOTinm
  VSTiposDocClinico: http://loinc.org
  VSDiagnosticosSCT:
    - system: http://snomed.info/sct
      filter: {property: concept, op: descendent-of, value: 404684003}
    - system: http://snomed.info/sct
      concept: {code: 160245001, display: No current problems or disability}
