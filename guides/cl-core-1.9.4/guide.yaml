# What changed from 1.9.2 to 1.9.4, as the guide's sources have it (CC0-1.0).
title: CL Core 1.9.4
extends: cl-core-1.9.2

codeSystems:
  CSOtrosContactos: codes/other-contacts.csv
  # medINTA, where 1.9.2 has nedINTA.
  CSCodigoServicio: codes/service-types.csv
  # Offline validators know only this system's letter codes, so all of it is listed here.
  urn:iso:std:iso:3166: codes/iso-3166.csv
  CodPais: drop
  CSCodigoslenguaje: drop

valueSets:
  # The same three-digit codes, now in ISO's own system.
  CodPais: {system: 'urn:iso:std:iso:3166', file: ../cl-core-1.9/codes/countries.csv}
  VSCodigoslenguaje: urn:ietf:bcp:47
  VSContactoRelacion: [v2-0131, CSOtrosContactos]
  VSDiagnosticosSCT: drop
