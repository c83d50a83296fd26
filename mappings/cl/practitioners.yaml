# A registry of health workers, one a row.
format: 1
source: table
guide: cl-core-1.9
include: [blocks.yaml]

columns:
  RUN: [RUT, RUN_PROFESIONAL, RUT_PROFESIONAL]
  DV: [DIGITO_VERIFICADOR]
  RNPI: [REGISTRO_SIS]
  PASAPORTE:
  PAIS_DOCUMENTO: [PAIS_PASAPORTE, PAIS_EMISOR]
  NACIONALIDAD:
  CODIGO_LOCAL:
  NOMBRES: [NOMBRE]
  PRIMER_APELLIDO: [APELLIDO_PATERNO, APELLIDO1, AP_PATERNO, APELLIDO, APELLIDOS]
  SEGUNDO_APELLIDO: [APELLIDO_MATERNO, APELLIDO2, AP_MATERNO]
  SEXO:
  IDENTIDAD_GENERO: [IDENTIDAD_DE_GENERO]
  FECHA_NACIMIENTO: [FECHA_DE_NACIMIENTO, FECHA_NAC]
  TITULO: [PROFESION]
  ESPECIALIDAD:
  SUBESPECIALIDAD:
  DIRECCION:
  COMUNA:
  TELEFONO: [FONO]
  EMAIL: [CORREO, CORREO_ELECTRONICO]
one-of: [RUN, RNPI, PASAPORTE, CODIGO_LOCAL]

let:
  issuer: {value: $PAIS_DOCUMENTO | default($NACIONALIDAD) | country, on-error: warn}

resources:
  practitioner:
    profile: CorePrestadorCl
    key: identifier
    write: merge
    set:
      identifier:run: {block: run-identifier, with: {run: $RUN, dv: $DV}}
      identifier:rnpi: {block: rnpi, with: {number: $RNPI}}
      identifier:pasaporte: {block: passport, with: {number: $PASAPORTE, country: $issuer}}
      identifier:otro: {block: staff-number, with: {number: $CODIGO_LOCAL}}
      name:
        block: official-name
        with: {given: $NOMBRES, first: $PRIMER_APELLIDO, second: $SEGUNDO_APELLIDO}
      gender: $SEXO | sexLetter | lookup('sex')
      IdentidadDeGenero: $IDENTIDAD_GENERO | lookup('gender-identity')
      birthDate: $FECHA_NACIMIENTO | birthDate
      qualification:TituloProfesional.code.text: $TITULO
      qualification:EspecialidadMedica.code.text: $ESPECIALIDAD
      qualification:Subespecialidad.code.text: $SUBESPECIALIDAD
      address: {block: address, with: {street: $DIRECCION, comuna: $COMUNA}}
      telecom:
        - {block: phone, with: {number: $TELEFONO}}
        - {block: email, with: {address: $EMAIL}}

guides:
  cl-core-1.8:
    check:
      not-in-guide:
        when: $IDENTIDAD_GENERO
        warn: CL Core 1.8 has no place for gender identity, so it is left out
    resources:
      practitioner:
        set:
          identifier:run: null
          identifier:rnpi: null
          identifier:pasaporte: null
          identifier:otro: null
          identifier:RUN: {block: run-identifier, with: {run: $RUN, dv: $DV}}
          identifier:OtrosID:
            - {block: rnpi, with: {number: $RNPI}}
            - {block: passport, with: {number: $PASAPORTE, country: $issuer}}
            - {block: staff-number, with: {number: $CODIGO_LOCAL}}
          IdentidadDeGenero: null
          qualification:TituloProfesional.code.text: null
          qualification:EspecialidadMedica.code.text: null
          qualification:Subespecialidad.code.text: null
          qualification:Cert.code.text: $TITULO
          qualification:Esp.code.text: $ESPECIALIDAD
          qualification:SubEsp.code.text: $SUBESPECIALIDAD

  falp-0.1:
    columns:
      MENCION: [MENSION, MENCION_PROFESIONAL]
    resources:
      practitioner:
        profile: PrestadorIndividual
        set:
          Nacionalidad: {value: $NACIONALIDAD | country, on-error: warn}
          Mension: $MENCION
  falp-1.0:
    resources:
      practitioner: {profile: PrestadorIndFalp}
