# A log of encounters with their diagnoses, one a row. Import the patients first.
format: 1
source: table
guide: cl-core-1.9
include: [blocks.yaml]

columns:
  ID_ATENCION: {aliases: [NUMERO_ATENCION, ID_EPISODIO], required: true}
  RUN_PACIENTE: [RUT_PACIENTE, RUN, RUT]
  DV_PACIENTE: [DV]
  PASAPORTE:
  PAIS_DOCUMENTO: [PAIS_PASAPORTE, NACIONALIDAD]
  FICHA: [NUMERO_FICHA, FICHA_PACIENTE]
  RUN_PROFESIONAL: [RUT_PROFESIONAL, RUN_MEDICO, RUT_MEDICO]
  DV_PROFESIONAL:
  COD_ESTABLECIMIENTO: [CODIGO_ESTABLECIMIENTO]
  TIPO_ATENCION: {required: true}
  FECHA_INGRESO: [FECHA_ATENCION, FECHA_DE_INGRESO]
  HORA_INGRESO: [HORA_ATENCION]
  FECHA_EGRESO: [FECHA_ALTA, FECHA_DE_EGRESO]
  HORA_EGRESO: [HORA_ALTA]
  DIAG1:
  GLOSA_DIAG1:
  ESTADO_DIAG1:
  DIAG2:
  GLOSA_DIAG2:
  ESTADO_DIAG2:
one-of: [RUN_PACIENTE, PASAPORTE, FICHA]

let:
  facility: $COD_ESTABLECIMIENTO | localNumber
  end: $FECHA_EGRESO | dateTime($HORA_EGRESO)
  code1: $DIAG1 | icd10
  code2: $DIAG2 | icd10

resources:
  # These three are only referred to. Without its patient a row is rejected; without the other
  # two, it keeps their identifiers.
  patient:
    profile: CorePacienteCl
    write: never
    set:
      identifier:
        - {block: run-identifier, with: {run: $RUN_PACIENTE, dv: $DV_PACIENTE}}
        - {block: passport, with: {number: $PASAPORTE, country: $PAIS_DOCUMENTO | country}}
        - {block: record-number, with: {number: $FICHA, facility: $facility}}
  doctor:
    profile: CorePrestadorCl
    write: never
    in-passing: true
    set:
      identifier: {block: run-identifier, with: {run: $RUN_PROFESIONAL, dv: $DV_PROFESIONAL}}
  establishment:
    profile: CoreOrganizacionCl
    write: never
    in-passing: true
    set:
      identifier: {system: $settings.establishment-system, value: $facility}

  encounter:
    profile: EncounterCL
    key: identifier
    write: merge
    fill-only: {status: $(not $end)}
    retires: [diagnosis]
    set:
      identifier: {block: encounter-number, with: {number: $ID_ATENCION, facility: $facility}}
      # A log does not say whether a visit with no end is still going on.
      status: $end | then('finished', 'unknown')
      class: $TIPO_ATENCION | lookup('patient-class')
      subject: $patient
      participant.individual: $doctor
      serviceProvider: $establishment
      period.start: $FECHA_INGRESO | dateTime($HORA_INGRESO)
      period.end: $end
      diagnosis:
        - {condition: $diagnosis, rank: 1}
        - {condition: $second-diagnosis, rank: 2}

  # A diagnosis has no number of its own, so its key comes from its encounter's.
  diagnosis:
    when: $code1 or $GLOSA_DIAG1
    profile: CoreDiagnosticoCl
    key: [$encounter, $code1 | default($GLOSA_DIAG1)]
    set: {block: diagnosis, with: {code: $code1, text: $GLOSA_DIAG1, status: $ESTADO_DIAG1}}
  second-diagnosis:
    when: $code2 | default($GLOSA_DIAG2) not in ('', $code1 | default($GLOSA_DIAG1))
    profile: CoreDiagnosticoCl
    key: [$encounter, $code2 | default($GLOSA_DIAG2)]
    set: {block: diagnosis, with: {code: $code2, text: $GLOSA_DIAG2, status: $ESTADO_DIAG2}}

guides:
  # EncounterCL of 1.8 is for what cl/remote-encounters makes.
  cl-core-1.8:
    resources:
      encounter: {profile: Encounter}
      diagnosis: {profile: Condition}
      second-diagnosis: {profile: Condition}
