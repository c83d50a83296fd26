# Admissions, discharges and patient updates, in any HL7 2.x version.
format: 1
source: hl7v2
accepts: [ADT]
guide: cl-core-1.9
include: [r4/blocks.yaml, blocks.yaml, parts/patient.yaml]

let:
  event: $MSH-9.2 | default($EVN-1, 'none') | lookup('adt-event')
  # A merge may hold several pairs of PID and MRG. Of other events, the first PID is read.
  people: $($event = 'merge') | then($PID, $PID | first)
  several: $MSH-9.2 | default($EVN-1) in ('A17', 'A24', 'A37', 'A41', 'A42', 'A43', 'A44')
  about-visit: $event.status | default($event.first) and $PV1-2 != 'N'
  visit: $about-visit and ($PV1-19 or $event.number)
  # A message about an earlier transfer may follow the discharge, and then carries its date.
  discharged: $PV1-45 and $MSH-9.2 | default($EVN-1) in ('A02', 'A06', 'A07', 'A08', 'A12')
  status: $($discharged) | then('', $event.status)
  reopened: $MSH-9.2 | default($EVN-1) = 'A13' or $status in ('in-progress', 'onleave') and not $PV1-45

check:
  event-skipped:
    when: $event = 'skip'
    skip: the event changes no patient and no visit
  event-not-applied:
    when: $event = 'partly'
    warn: only the patient in PID is written; make the change that this event asks for on the server
  key-missing:
    when: not $PID and $event != 'skip'
  patient-repeated:
    when: $PID[2]-3 and not $several and $event not in ('merge', 'skip')
  patient-unread:
    when: $PID[2]-3 and $several
    warn: only the first PID of this event is read; send the other patient in a message of its own
  visit-number-missing:
    when: not $PV1-19 and $PV1-2 and $about-visit and not $visit
    warn: the visit has no number, so only the patient is written; send one in PV1-19
  visit-not-applicable:
    when: $event.number and $PV1-2 = 'N'
    warn: the patient class is N, so only the patient is written; send the visit's class
  diagnosis-unread:
    when: $DG1-3 and not $visit
    warn: the message writes no visit, so its diagnoses are left out; send them in an A08 with the visit's number
  diagnosis-action:
    when: $visit and $DG1-21
    warn: the diagnoses of a message replace all earlier ones, whatever their action code; send all that still hold

resources:
  patient:
    each: $people | followedBy('MRG', 'NK1', 'AL1')
    check:
      prior-missing:
        when: $event in ('merge', 'correct') and not $MRG-1 | where($.1)
        reject: the event needs the earlier identifier; send it in MRG-1
    replaces: $($event = 'merge') | then($prior)
    formerly: $($event = 'correct') | then($prior)
    set:
      active: $event.active
    resources:
      # The patient that a merge retires, or the identifiers that a correction withdraws.
      prior:
        when: $event = 'merge' and $MRG-1 or $event = 'correct' and $MRG-1 | where($.1 not in ($borrowed))
        profile: CorePacienteCl
        write: never
        # The wrong number may be no valid one.
        on-error: warn
        set:
          identifier:
            each: $MRG-1 | where($.1 not in ($borrowed))
            let:
              kind: $settings.identifier-kind
              foreign: $.9 | upper not in ('', '152', 'CL', 'CHL')
            first-of:
              - when: $kind = 'run' and not $foreign and $.1 | runOrProvisional not in ($mother, $guardian-runs)
                block: run-identifier
                with: {run: $.1}
              - when: $kind = 'run' and $foreign
                block: foreign-id
                with: {number: $.1, country: $.9 | country}
              - {when: $kind = 'provisional', block: provisional-run, with: {run: $.1}}
              - {when: $kind = 'nip', block: nip, with: {number: $.1}}
              - when: $kind = 'passport'
                block: passport
                with:
                  number: $.1
                  country: $.9 | default($.4) | country | default($nationality)
              - when: $kind = 'record'
                block: record-number
                with:
                  number: $.1
                  facility: $.4.1 | default($.4.2, $sender)

      # A message seldom lists all allergies, so one that it leaves out stays.
      allergy:
        each: $AL1
        when: $AL1-3.1 or $AL1-3.2
        on-error: warn
        let:
          allergen: $AL1-3.2 | default($AL1-3.1)
          none: $AL1-3.1 | lookup('no-allergy') | default($AL1-3.2 | lookup('no-allergy'))
          grade: $AL1-4.1 | lookup('hl7-0128')
        profile: AlergiaIntCL
        key: [$patient, "$AL1-3.1 | default($AL1-3.2) | squeeze | upper | join('^', $AL1-3.3)"]
        write: merge
        # FHIR needs a status, and AL1 has none. One that a clinician has set stays.
        fill-only: {clinicalStatus: true}
        set:
          clinicalStatus: active
          category: $AL1-2.1 | lookup('hl7-0127').category
          criticality: $grade.criticality
          code:
            coding:
              first-of:
                - {system: http://snomed.info/sct, code: $none}
                - {block: coding, with: {code: $AL1-3.3 | then($AL1-3.1), system: $AL1-3.3}}
            text: $allergen
          patient: $patient
          recordedDate: $AL1-6 | dateTime
          reaction:
            when: $AL1-5
            manifestation: {each: $AL1-5, text: $.}
            severity: $grade.severity

  # A name in a message never overwrites what the staff registry says.
  doctor:
    each: $PV1-7
    when: $visit
    profile: CorePrestadorCl
    write: create
    in-passing: true
    on-error: warn
    display: $.3 | join(' ', $.4, $.2)
    set: {block: doctor}

  encounter:
    when: $visit
    profile: EncounterCL
    key: identifier
    write: merge
    fill-only: {status: $(not $status)}
    retires: [diagnosis]
    set:
      identifier: {block: visit-number, with: {cx: $PV1-19}}
      status: $status | default($discharged | then('finished', $event.first))
      class: $PV1-2 | lookup('patient-class')
      subject: $patient
      participant: {each: $doctor, type: ATND, individual: $.}
      location.location: $place
      period.start: $PV1-44 | dateTime
      period.end: {delete-when: $reopened, value: $PV1-45 | dateTime}
      diagnosis: {delete-when: $DG1-3 | isDeleted and not $diagnosis, each: $diagnosis, condition: $.}

  diagnosis:
    each: $DG1
    let:
      # Codes of other systems are not ICD-10, however much they look like it.
      icd: $DG1-3.3 | upper | default('I10') | matches('(I|ICD|CIE)[- ]?10.*')
      code: {value: $icd | then($DG1-3.1) | icd10, on-error: warn}
      text: $DG1-3.2 | default($DG1-4, $code | then('', $DG1-3.1))
    when: $visit and ($code or $text) and $DG1-21 != 'D'
    profile: CoreDiagnosticoCl
    key: [$encounter, $code | default($text)]
    set: {block: diagnosis, with: {code: $code, text: $text}}

  # Where the patient is now. Only a place that the server lacks is written.
  place:
    each: $PV1-3 | first
    when: $visit and ($.1 or $.2 or $.3)
    profile: CoreLocalizacionCl
    write: create
    in-passing: true
    let:
      label: $.7 | join(' ', $.8, $.1, $.2, $.3)
    display: $label
    set:
      block: place
      with: {facility: '$.4.1 | default($.4.2, $sender)', unit: $.1, room: $.2, bed: $.3, floor: $.8, building: $.7}
      name: $label

guides:
  # EncounterCL of 1.8 is for remote encounters, with more than ADT tells.
  cl-core-1.8:
    resources:
      patient:
        resources:
          allergy: {profile: AllergyIntolerance}
      encounter: {profile: Encounter}
      diagnosis: {profile: Condition}
  falp-0.1:
    resources:
      doctor: {profile: PrestadorIndividual}
  falp-1.0:
    resources:
      doctor: {profile: PrestadorIndFalp}
