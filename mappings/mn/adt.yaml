# Admissions, discharges and patient updates. No Mongolian HL7v2 specification is known, so this
# layout is Posta's own: extend the mapping where your feed differs.
format: 1
source: hl7v2
accepts: [ADT]
guide: mn-hdit-1.0
include: [blocks.yaml]

# Events and patient classes are HL7's, the same in both countries.
tables:
  adt-event: ../cl/tables/adt-event.csv
  patient-class: ../cl/tables/patient-class.csv

let:
  event: $MSH-9.2 | default($EVN-1, 'none') | lookup('adt-event')
  sender: $MSH-4.1 | default($MSH-4.2)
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
  test-message:
    when: $MSH-11.1 | upper in ('T', 'D') and $settings.test-messages != 'accept'
    reject: the message is marked as a test or as training; if it is meant for this server, set test-messages=accept
  event-skipped:
    when: $event = 'skip'
    skip: the event changes no patient and no visit
  event-not-applied:
    when: $event = 'partly'
    warn: only the patient in PID is written; make the change that this event asks for on the server
  key-missing:
    when: not $PID
    reject: the message has no PID, so nothing identifies the patient; send one
  patient-repeated:
    when: $PID[2]-3 and not $several and $event != 'merge'
    reject: the message has a second PID, as when an MSH line is lost; give each patient a message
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
    each: $people | followedBy('MRG', 'NK1', 'ZMN')
    let:
      # A newborn may be filed under the mother's numbers, which PID-21 or her NK1 then repeats.
      her-nk1: $NK1 | where($.3.1 | upper in ('MTH', 'ЭХ', 'ЭЭЖ')) | first
      mothers: $PID-21 | also($her-nk1.33)
      own: $PID-3 | where($.1 not in ($mothers))
      number: $own | where($.5 | upper in ('NNMNG', 'NI')) | registerNumber | distinct
      stated-sex: $PID-8 | lookup('sex')
      stated-birth: $PID-7 | birthDate
      death: $PID-29 | pastDateTime
    check:
      register-conflict:
        when: $number | count > 1
        reject: the patient has two different register numbers; correct the message
      prior-missing:
        when: $event in ('merge', 'correct') and not $MRG-1 | where($.1)
        reject: the event needs the earlier identifier; send it in MRG-1
    profile: mng-core-patient
    key: identifier
    write: merge
    replaces: $($event = 'merge') | then($prior)
    formerly: $($event = 'correct') | then($prior)
    fill-only: {active: $(not $event.active)}
    set:
      identifier:nationalIdentificationNumber: {block: register-number, with: {number: $number | first}}
      identifier:registrationId:
        system: $settings.civil-id-system
        value: $own | where($.5 = 'PN') | documentNumber
      identifier:birthCertificateNumber:
        value: $own | where($.5 = 'BCT') | documentNumber
        key: false
      identifier:identificationCardNumber:
        value: $own | where($.5 = 'CZ') | documentNumber
        key: false
      identifier (record):
        each: $own | where($.5 in ('MR', 'PI', ''))
        block: local-number
        with:
          number: $.1
          facility: $.4.1 | default($.4.2, $sender)
          system: $settings.record-system
      identifier (others):
        each: $own | where($.5 | upper not in ('NNMNG', 'NI', 'PN', 'BCT', 'CZ', 'MR', 'PI', ''))
        type.text: $.5
        value: $.1
        key: false
      active: $event.active | default('true')
      name: {block: name, with: {clan: $ZMN-2, parent: $PID-5.1, given: $PID-5.2}}
      gender: $number | first | registerSex($stated-sex) | default($stated-sex)
      birthDate: $number | first | registerBirthDate($stated-birth) | default($stated-birth)
      deceasedDateTime: $death
      deceasedBoolean: {when: not $death, value: $PID-30 | yesNo}
      nationality: {each: $PID-26, block: nationality, with: {country: $.1}}
      ethnicity: {block: ethnicity, with: {group: $ZMN-3}}
      address:
        each: $PID-11
        block: address
        with: {line: "$.1 | join(', ', $.2)", aimag: $.4, soum: $.9, bag: $.8}
      telecom:
        each: $PID-13
        all-of:
          - {block: phone, with: {number: $.1 | default($.12)}}
          - {block: email, with: {address: $.4}}
      contact:
        each: $NK1
        name: {block: name, with: {parent: $NK1-2.1, given: $NK1-2.2}}
        relationship: {block: relationship, with: {word: $NK1-3}}
        telecom: {each: $NK1-5, block: phone, with: {number: $.1 | default($.12)}}
    resources:
      # The patient that a merge retires, or the identifiers that a correction withdraws.
      prior:
        when: $event = 'merge' and $MRG-1 or $event = 'correct' and $MRG-1 | where($.1 not in ($mothers))
        profile: mng-core-patient
        write: never
        # The wrong number may be no valid one.
        on-error: warn
        set:
          identifier:
            each: $MRG-1 | where($.1 not in ($mothers))
            first-of:
              - when: $.5 | upper in ('NNMNG', 'NI')
                block: register-number
                with: {number: $.1}
              - {when: $.5 = 'PN', system: $settings.civil-id-system, value: $.1 | documentNumber}
              - when: $.5 in ('MR', 'PI', '')
                block: local-number
                with:
                  number: $.1
                  facility: $.4.1 | default($.4.2, $sender)
                  system: $settings.record-system

  # PV1 says too little for the profile, so doctors come from mn/practitioners.
  doctor:
    each: $PV1-7
    when: $visit
    profile: mng-core-practitioner
    write: never
    in-passing: true
    on-error: warn
    display: $.2 | join(' ', $.3)
    set:
      identifier: {block: register-number, with: {number: $.1}}

  encounter:
    when: $visit
    profile: mng-encounter
    key: identifier
    write: merge
    fill-only: {status: $(not $status)}
    retires: [diagnosis]
    set:
      identifier:
        block: local-number
        with:
          number: $PV1-19.1
          facility: $PV1-19.4.1 | default($PV1-19.4.2, $sender)
          system: $settings.visit-system
      status: $status | default($discharged | then('finished', $event.first))
      class: $PV1-2 | lookup('patient-class')
      subject: $patient
      participant: {each: $doctor, type: ATND, individual: $.}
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
    profile: Condition
    key: [$encounter, $code | default($text)]
    set: {block: diagnosis, with: {code: $code, text: $text}}
