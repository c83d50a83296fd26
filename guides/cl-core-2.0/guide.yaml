# The 2024 draft, from its Patient page and its sources (CC0-1.0). It takes its lists from MINSAL's
# EIS guide. A list without displays is one whose EIS displays were not checked.
title: CL Core 2.0.0, draft of 2024
extends: cl-core-1.9.2
movedTo: https://hl7chile.cl/fhir/ig/clcore2

codeSystems:
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS: codes/identifier-types.csv
  CSOtrosIdentificadores: codes/other-identifier-types.csv
  # There is no 3, so from 4 on a code means something else than in 1.9.
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSIdentidadGenero: codes/gender-identities.csv
  # Comunas and regions lose their leading zero. Provinces keep theirs.
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSComunas: codes/comunas.csv
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSProvincia: codes/provinces.csv
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSRegion: codes/regions.csv
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSPaises: codes/countries.csv
  CSTipoIdentificador: drop
  CSIdentidaddeGenero: drop
  CSCodComunasCL: drop
  CSCodProvinciasCL: drop
  CSCodRegionCL: drop
  CodPais: drop

# These keep their 1.9 ids, which no resource shows, so the profiles that bind them stay as they are.
valueSets:
  VSTiposDocumentos:
    - CSCodigoDNI
    - v2-0203
    - https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS
    - CSOtrosIdentificadores
  VSIdentidaddeGenero: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSIdentidadGenero
  VSCodigosComunaCL: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSComunas
  VSCodigosProvinciasCL: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSProvincia
  VSCodigosRegionesCL: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSRegion
  CodPais: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSPaises
  VSTipoIdentificador: drop
