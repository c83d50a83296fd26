# A registry of patients, one a row.
format: 1
source: table
guide: cl-core-1.9
include: [blocks.yaml]

# Headers match whatever their case, accents and spacing.
columns:
  RUN: [RUT, RUN_PACIENTE, RUT_PACIENTE]
  DV: [DIGITO_VERIFICADOR]
  RUN_PROVISORIO: [RUT_PROVISORIO]
  NIP:
  PASAPORTE: [NUMERO_PASAPORTE]
  DOCUMENTO_EXTRANJERO: [DNI]
  PAIS_DOCUMENTO: [PAIS_PASAPORTE, PAIS_EMISOR]
  FICHA: [NUMERO_FICHA, N_FICHA, NRO_FICHA, FICHA_CLINICA]
  COD_ESTABLECIMIENTO:
  RUN_MADRE: [RUT_MADRE]
  FOLIO_PARTO: [FOLIO_COMPROBANTE_PARTO]
  ACTA_NACIMIENTO:
  NIC:
  IPA:
  IPE:
  NOMBRES: [NOMBRE]
  PRIMER_APELLIDO: [APELLIDO_PATERNO, APELLIDO1, AP_PATERNO, APELLIDO, APELLIDOS]
  SEGUNDO_APELLIDO: [APELLIDO_MATERNO, APELLIDO2, AP_MATERNO]
  NOMBRE_SOCIAL:
  SEXO:
  SEXO_BIOLOGICO: [SEXO_AL_NACER, SEXO_DE_NACIMIENTO]
  IDENTIDAD_GENERO: [IDENTIDAD_DE_GENERO]
  FECHA_NACIMIENTO: [FECHA_DE_NACIMIENTO, FECHA_NAC, F_NACIMIENTO]
  FECHA_DEFUNCION: [FECHA_DE_DEFUNCION, FECHA_FALLECIMIENTO, FECHA_DE_FALLECIMIENTO, FECHA_DEF]
  FALLECIDO:
  NACIONALIDAD:
  IDIOMA: [LENGUA, IDIOMA_PREFERIDO]
  DIRECCION: [DOMICILIO]
  COMUNA: [COMUNA_RESIDENCIA, COD_COMUNA]
  TELEFONO: [FONO]
  CELULAR: [MOVIL]
  EMAIL: [CORREO, CORREO_ELECTRONICO]
  TUTOR_RUN: [TUTOR_RUT]
  TUTOR_NOMBRES:
  TUTOR_APELLIDO: [TUTOR_PRIMER_APELLIDO]
  TUTOR_SEGUNDO_APELLIDO:
  TUTOR_RELACION: [TUTOR_PARENTESCO, PARENTESCO, RELACION_TUTOR, CONTACTO_RELACION]
  TUTOR_TELEFONO:
one-of: [RUN, RUN_PROVISORIO, NIP, PASAPORTE, DOCUMENTO_EXTRANJERO, FICHA]

let:
  run: $RUN | runOrProvisional($DV)
  mother: $RUN_MADRE | runOrProvisional
  guardian: $TUTOR_RUN | runOrProvisional
  # Newborns are often filed under a parent's RUN.
  borrowed: $run and $run in ($mother, $guardian)
  nationality: {value: $NACIONALIDAD | country, on-error: warn}
  issuer: $PAIS_DOCUMENTO | country | default($nationality)
  facility: $COD_ESTABLECIMIENTO | localNumber
  death: $FECHA_DEFUNCION | pastDateTime

check:
  run-borrowed:
    when: $borrowed
    warn: the RUN is the mother's or the guardian's, so it does not identify this patient

resources:
  patient:
    profile: CorePacienteCl
    key: identifier
    write: merge
    set:
      # The order of these is the order of the keys.
      identifier (run): {when: not $borrowed, block: run-identifier, with: {run: $run}}
      identifier (provisional): {block: provisional-run, with: {run: $RUN_PROVISORIO}}
      identifier (nip): {block: nip, with: {number: $NIP}}
      identifier (passport): {block: passport, with: {number: $PASAPORTE, country: $issuer}}
      identifier (foreign): {block: foreign-id, with: {number: $DOCUMENTO_EXTRANJERO, country: $issuer}}
      identifier (record): {block: record-number, with: {number: $FICHA, facility: $facility}}
      identifier (mother): {block: mother-run, with: {run: $mother}}
      identifier (others):
        - {block: other-document, with: {number: $FOLIO_PARTO, type: 04}}
        - {block: other-document, with: {number: $ACTA_NACIMIENTO, type: 07}}
        - {block: other-document, with: {number: $NIC, type: 09}}
        - {block: other-document, with: {number: $IPA, type: 10}}
        - {block: other-document, with: {number: $IPE, type: 11}}
      name:NombreOficial:
        block: official-name
        with: {given: $NOMBRES, first: $PRIMER_APELLIDO, second: $SEGUNDO_APELLIDO}
      name:NombreSocial:
        given: $NOMBRE_SOCIAL | words
      gender: $SEXO | sexLetter | lookup('sex')
      SexoBiologico: $SEXO_BIOLOGICO | sexLetter | lookup('sex')
      IdentidadDeGenero: $IDENTIDAD_GENERO | lookup('gender-identity')
      birthDate: $FECHA_NACIMIENTO | birthDate
      deceasedDateTime: $death
      deceasedBoolean: {when: not $death, value: $FALLECIDO | yesNo}
      nacionalidad: {block: country, with: {country: $nationality}}
      communication: {block: language, with: {name: $IDIOMA}}
      address: {block: address, with: {street: $DIRECCION, comuna: $COMUNA}}
      telecom:
        - {block: phone, with: {number: $TELEFONO}}
        - {block: phone, with: {number: $CELULAR}, use: mobile}
        - {block: email, with: {address: $EMAIL}}
      contact:
        IdContacto.tutId.value: {block: run-identifier, with: {run: $guardian}}
        relationship: {block: relationship, with: {code: $TUTOR_RELACION}}
        name:
          block: contact-name
          with: {given: $TUTOR_NOMBRES, first: $TUTOR_APELLIDO, second: $TUTOR_SEGUNDO_APELLIDO}
        telecom: {block: phone, with: {number: $TUTOR_TELEFONO}}

guides:
  cl-core-1.8:
    check:
      not-in-guide:
        when: $SEXO_BIOLOGICO or $IDENTIDAD_GENERO
        warn: CL Core 1.8 has no place for biological sex or gender identity, so they are left out
    resources:
      patient:
        set: {SexoBiologico: null, IdentidadDeGenero: null}

  # FALP has extensions of its own, whose names differ from CL Core's by one letter's case.
  falp-0.1:
    resources:
      patient:
        profile: Paciente
        set:
          SexoBiologico: null
          Sexobiologico: $SEXO_BIOLOGICO | sexLetter | default($SEXO | sexLetter) | lookup('sex').minsal
          Nacionalidad: $nationality
  falp-1.0:
    resources:
      patient: {profile: PacienteFalp}
