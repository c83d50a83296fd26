# A log of remote consultations, one a row: cl/encounters, and what CL Core 1.8 asks of telemedicine.
format: 1
extends: cl/encounters
guide: cl-core-1.8

columns:
  TIPO_ATENCION: {required: false}
  TIPO_ENCUENTRO: [TIPO_CONSULTA, TIPO_TELECONSULTA]
  SERVICIO: [TIPO_SERVICIO, PROGRAMA]
  ESPECIALIDAD: [COD_ESPECIALIDAD, ESPECIALIDAD_PROFESIONAL]
  DURACION_MINUTOS: [DURACION, MINUTOS]
  MOTIVO_CONSULTA: [MOTIVO, MOTIVO_DE_CONSULTA, MOTIVO_ATENCION]
  RAZON_NO_REALIZADA: [RAZON_NO_REALIZADO, MOTIVO_NO_REALIZADA, MOTIVO_INTERRUPCION]
  CITA: [ID_CITA, RESERVA]
  NOTAS: [NOTA, OBSERVACIONES]
  OBSERVACION_DIAG1: [OBSERVACIONES_DIAG1]
  OBSERVACION_DIAG2: [OBSERVACIONES_DIAG2]
  PARTICIPANTE_NOMBRE: [ACOMPANANTE, NOMBRE_ACOMPANANTE]
  PARTICIPANTE_TELEFONO: [TELEFONO_ACOMPANANTE]
  PARTICIPANTE_EMAIL: [CORREO_ACOMPANANTE, EMAIL_ACOMPANANTE]

tables:
  remote-type: {PR: PR, Programada: PR, SP: SP, Espontánea: SP, CO: CO, Comité: CO}

let:
  start: $FECHA_INGRESO | dateTime($HORA_INGRESO)
  kind: $TIPO_ENCUENTRO | lookup('remote-type')
  service: $SERVICIO | lookup('remote-service')

check:
  not-remote:
    when: $TIPO_ATENCION | lookup('patient-class') not in ('', 'VR')
    reject: the encounter was not remote; import it with cl/encounters
  not-in-guide:
    when: $NOTAS or $ESPECIALIDAD or $PARTICIPANTE_TELEFONO or $PARTICIPANTE_EMAIL
    warn: only CL Core 1.8 has a place for the notes, the specialty and a participant's contacts, so they are left out

resources:
  encounter:
    set:
      class: VR
      type: $kind
      serviceType: $service
      participant.individual: null
      participant (main): {type: PPRF, individual: $doctor}
      participant (other): {type: SPRF, individual.display: $PARTICIPANTE_NOMBRE}
      appointment.display: $CITA
      period.start: $start
      length:
        value: $DURACION_MINUTOS | decimal | default($start | minutesUntil($end))
        unit: min
        system: http://unitsofmeasure.org
        code: min
      reasonCode:
        - text: $MOTIVO_CONSULTA
        - text: $RAZON_NO_REALIZADA
  diagnosis:
    set:
      note.text: $OBSERVACION_DIAG1
  second-diagnosis:
    set:
      note.text: $OBSERVACION_DIAG2

guides:
  cl-core-1.9.4:
    let:
      service: $SERVICIO | lookup('remote-service') | replace('nedINTA', 'medINTA')

  cl-core-1.8:
    check:
      not-in-guide: null
    resources:
      encounter:
        profile: EncounterCL
        set:
          notas: $NOTAS
          type: {TiposEncuentro: $kind, text: $TIPO_ENCUENTRO}
          serviceType: {TiposServicio: $service, text: $SERVICIO}
          participant (main): null
          participant (other): null
          participant:partPrincipal:
            especialidad: $ESPECIALIDAD | lookup('specialty').padded
            type: PPRF
            individual: $doctor
          participant:partSecundario:
            contact:
              - value: {block: phone, with: {number: $PARTICIPANTE_TELEFONO}}
              - value: {block: email, with: {address: $PARTICIPANTE_EMAIL}}
            type: SPRF
            individual.display: $PARTICIPANTE_NOMBRE
          reasonCode:
            RazonNOrealizarse: $RAZON_NO_REALIZADA | lookup('remote-failure')
            text: $MOTIVO_CONSULTA
          diagnosis:
            - {when: $diagnosis, observaciones: $OBSERVACION_DIAG1, condition: $diagnosis, rank: 1}
            - {when: $second-diagnosis, observaciones: $OBSERVACION_DIAG2, condition: $second-diagnosis, rank: 2}
