# Clinical summaries. Each row is one entry or note, and the rows that share ID_DOCUMENTO are one
# document. The patient's columns are those of cl/patients. MDM messages go to cl/documents-mdm.
format: 1
extends: cl/patients
include: [parts/summary.yaml, parts/typed-findings.yaml]
messages: cl/documents-mdm

columns:
  # These need a value on one row of a document only.
  ID_DOCUMENTO:
    aliases: [NUMERO_DOCUMENTO_CLINICO, ID_RESUMEN, ID_EPICRISIS, ID_DOC, DOCUMENTO, FOLIO]
    required: true
  TIPO_DOCUMENTO: [TIPO_DE_DOCUMENTO]
  TITULO: [TITULO_DOCUMENTO]
  ESTADO_DOCUMENTO:
  FECHA_ATENCION: [FECHA, FECHA_DE_ATENCION]
  FECHA_DOCUMENTO: [FECHA_EMISION, FECHA_DEL_DOCUMENTO]
  ID_ATENCION: [NUMERO_ATENCION, ID_EPISODIO]
  RUN_AUTOR: [RUT_AUTOR, RUN_PROFESIONAL, RUT_PROFESIONAL, RUN_MEDICO, RUT_MEDICO]
  DV_AUTOR: [DV_PROFESIONAL, DV_MEDICO]
  AUTOR: [NOMBRE_AUTOR, PROFESIONAL, NOMBRE_PROFESIONAL, MEDICO, NOMBRE_MEDICO]
  # These are the row's own.
  SECCION: {aliases: [TIPO_ENTRADA, TIPO_REGISTRO, CATEGORIA], required: true}
  CODIGO: [COD, CODIGO_ENTRADA]
  SISTEMA: [SISTEMA_CODIGO, TERMINOLOGIA]
  DESCRIPCION: [GLOSA, TEXTO]
  VALOR: [RESULTADO]
  UNIDAD: [UNIDADES]
  DETALLE: [POSOLOGIA, DOSIS, REACCION, COMENTARIO]
  ESTADO: [ESTADO_CLINICO, ESTADO_ENTRADA]
  FECHA_ENTRADA: [FECHA_INICIO, FECHA_MEDICION, FECHA_REGISTRO]
group-by: [ID_DOCUMENTO]

let:
  status: $ESTADO_DOCUMENTO | lookup('document-status') | default('final')
  withdrawn: $status = 'entered-in-error'
  attended: $FECHA_ATENCION | dateTime
  type: $TIPO_DOCUMENTO | default('Resumen clínico') | lookup('summary-type')
  # "Sin alergias conocidas" is something to read, and no allergy.
  denials: $rows | where(not $CODIGO and not $VALOR and $DESCRIPCION | lookup('denial'))
  entries: $rows | where($CODIGO or $VALOR or $DESCRIPCION and not $DESCRIPCION | lookup('denial'))
  notes: $rows | where($SECCION | lookup('section') = 'note') | also($denials | where($SECCION | lookup('section') != 'note'))
  vitals: $entries | where($SECCION | lookup('section') = 'vital-sign')
  diastolics: $vitals | where($CODIGO | lookup('sign-name') | default($DESCRIPCION | lookup('sign-name')) = '8462-4')
  systolics: $vitals | where($CODIGO | lookup('sign-name') | default($DESCRIPCION | lookup('sign-name')) = '8480-6')

check:
  entry-incomplete:
    when: $rows | where(not $SECCION and ($CODIGO or $DESCRIPCION or $VALOR or $DETALLE) or ($DETALLE or $VALOR) and not ($CODIGO or $DESCRIPCION))
    reject: a row does not say what it is; fill in its SECCION, and its DESCRIPCION or CODIGO
  pressure-unpaired:
    when: $diastolics | count > $systolics | count
    reject: a diastolic pressure has no systolic one; add its row

resources:
  # With a name, a patient that the server lacks is created. A summary changes none that it has.
  patient:
    when: $NOMBRES or $PRIMER_APELLIDO
    write: create
  subject:
    profile: Patient
    write: never
    set:
      identifier:
        - {when: not $borrowed, block: run-identifier, with: {run: $run}}
        - {block: provisional-run, with: {run: $RUN_PROVISORIO}}
        - {block: nip, with: {number: $NIP}}
        - {block: passport, with: {number: $PASAPORTE, country: $issuer}}
        - {block: foreign-id, with: {number: $DOCUMENTO_EXTRANJERO, country: $issuer}}
        - {block: record-number, with: {number: $FICHA, facility: $facility}}
  author:
    profile: Practitioner
    write: never
    in-passing: true
    display: $AUTOR
    set:
      identifier: {block: run-identifier, with: {run: $RUN_AUTOR, dv: $DV_AUTOR}}
  encounter:
    profile: Encounter
    write: never
    in-passing: true
    set:
      identifier: {block: encounter-number, with: {number: $ID_ATENCION, facility: $facility}}

  document:
    set:
      identifier:
        system: $facility | default($settings.facility) | uriPart | prefix($settings.document-system)
        value: $ID_DOCUMENTO | localNumber
      status: $status
      type: {coding: {system: 'http://loinc.org', code: $type}, text: $TIPO_DOCUMENTO}
      title: $TITULO | default($TIPO_DOCUMENTO, 'Resumen clínico')
      date: $FECHA_DOCUMENTO | dateTime | default($attended)
      encounter: $encounter
      section (notes):
        each: $notes | where(not $withdrawn and ($DESCRIPCION or $CODIGO))
        block: note
        with: {title: $SECCION, lines: "$DESCRIPCION | join(' ', $CODIGO, $VALOR, $UNIDAD) | also($DETALLE)"}

  diagnosis:
    each: $entries | where($SECCION | lookup('section') = 'diagnosis')
    let:
      system: $SISTEMA | default('CIE-10') | lookup('code-system')
      code: $($system = 'http://hl7.org/fhir/sid/icd-10') | then($CODIGO | icd10, $CODIGO)
      text: $DESCRIPCION
      state: $ESTADO
      time: $FECHA_ENTRADA | dateTime
      detail: $DETALLE | join(' ', $VALOR, $UNIDAD)
  medication:
    each: $entries | where($SECCION | lookup('section') = 'medication')
    let: &statement
      system: $SISTEMA | lookup('code-system')
      code: $CODIGO
      text: $DESCRIPCION
      state: $ESTADO
      time: $FECHA_ENTRADA | dateTime
      detail: $VALOR | join(' ', $UNIDAD, $DETALLE)
  allergy:
    each: $entries | where($SECCION | lookup('section') = 'allergy')
    let: *statement
  pregnancy:
    each: $entries | where($SECCION | lookup('section') = 'pregnancy')
    let: &measured
      system: $SISTEMA | default($CODIGO | matches('\d+-\d') | then('LOINC')) | lookup('code-system')
      code: $CODIGO
      text: $DESCRIPCION
      time: $FECHA_ENTRADA | dateTime | default($attended)
      value: $VALOR
      unit: $UNIDAD
      detail: $DETALLE
  result:
    each: $entries | where($SECCION | lookup('section') = 'result')
    let: *measured
  vital-sign:
    # A diastolic pressure is written with the systolic one of its time.
    each: $vitals | where($CODIGO | lookup('sign-name') | default($DESCRIPCION | lookup('sign-name')) != '8462-4')
    let:
      system: $SISTEMA | default($CODIGO | matches('\d+-\d') | then('LOINC')) | lookup('code-system')
      code: $CODIGO
      sign: $CODIGO | lookup('sign-name') | default($DESCRIPCION | lookup('sign-name'))
      text: $($sign = '8480-6') | then('Presión arterial', $DESCRIPCION)
      time: $FECHA_ENTRADA | dateTime | default($attended)
      diastolic: $diastolics | where($FECHA_ENTRADA | dateTime | default($attended) = $time) | select($VALOR)
      value: $VALOR | join('/', $($sign = '8480-6') | then($diastolic))
      unit: $UNIDAD | default($sign.unit)
      detail: $DETALLE
      pressure: $sign in ('85354-9', '8480-6')
      paired: $pressure and $value | matches('\d+ ?/ ?\d+')
    check:
      pressure-unpaired:
        when: $pressure and not $paired
        reject: a blood pressure needs one systolic and one diastolic value for its time; write it as 120/80
    set: {block: vital-sign}

blocks:
  subject: {value: $subject}
