# The message's checks, and a Patient for each PID, with merges and corrected identifiers.
format: 1

settings:
  # What one repeat of PID-3 or MRG-1 may be used for; hl7-0203.csv names the roles.
  # Some feeds leave the type out, or send it in the authority's place.
  identifier-role: >-
    $.5 | lookup('hl7-0203') | default(
    $.4.1 | default($.6.1) | lookup('hl7-0203') | where($. in ('last-resort', 'shared')),
    ($.1 = $PID-19 or $.1 | matches('\d{3}-\d\d-\d{4}')) | then('last-resort', 'record'))
  identifier-is-key: >-
    $($settings.identifier-role = 'record' and $.1 | localNumber
    or $settings.identifier-role = 'document' and $.1 | documentNumber)

let:
  type: $MSH-9.1 | upper
  trigger: $MSH-9.2 | default($EVN-1) | upper
  sender: $settings.v2-sender
  adt: $type = 'ADT'
  event: $adt | then($trigger | default('none'), 'other') | lookup('hl7-0003')
  test: $MSH-11.1 | upper in ('T', 'D')
  about-a-patient: $type in ('ADT', 'BAR', 'DFT', 'MDM', 'OMG', 'OML', 'ORM', 'ORU', 'OUL', 'RDE', 'VXU')

check:
  test-message:
    when: $test and $settings.test-messages not in ('accept', 'warn')
    reject: the message is marked as a test or as training; if it is meant for this server, set test-messages=accept
  test-message-taken:
    when: $test and $settings.test-messages = 'warn'
    warn: the message is marked as a test or as training; set test-messages to accept or reject
  event-skipped:
    when: $event = 'skip'
    skip: the event changes no patient and no visit
  patient-absent:
    when: not $PID and not $about-a-patient
    skip: the message is about no patient
  event-not-applied:
    when: $event = 'partly'
    warn: only the patients are written; make the change that this event asks for on the server
  key-missing:
    when: not $PID
    reject: the message has no PID, so nothing identifies the patient; send one
  segment-misplaced:
    when: >-
      ($MSH | following('PV1') or $MSH | following('NK1') or $MSH | following('DG1') or $MSH | following('AL1')
      or $MSH | following('IAM') or $MSH | following('PR1') or $MSH | following('IN1')) and $PID
    warn: a segment about a patient stands before the first PID, so it is left out; send it after its PID
  patient-repeated:
    when: $adt and $PID[2]-3 and not $event.several
    reject: the message has a second PID, as when an MSH line is lost; give each patient a message

blocks:
  # The keys among the repeats of a CX.
  patient-keys:
    params: [numbers]
    each: >-
      $numbers | where($settings.identifier-is-key)
      | default($numbers | where($settings.identifier-role = 'last-resort' and $.1 | documentNumber))
    block: cx
    with: {cx: $.}

resources:
  patient:
    each: $PID | followedBy('PD1', 'NK1', 'PV1', 'PV2', 'MRG', 'DG1', 'AL1', 'IAM', 'PR1', 'IN1')
    let:
      # A newborn may be filed under the mother's numbers, which PID-21 or her NK1 then repeats.
      her-nk1: $NK1 | where($.3.1 | upper = 'MTH') | first
      mothers: $PID-21 | also($her-nk1.33, $her-nk1.37)
      own: $PID-3 | where($.1 and $.1 not in ($mothers))
      earlier: $MRG-1 | where($.1 and $.1 not in ($mothers))
      death: {value: $PID-29 | pastDateTime, on-error: warn}
    check:
      prior-missing:
        when: $event in ('merge', 'correct') and not $MRG-1 | where($.1)
        reject: the event needs the earlier identifier; send it in MRG-1
      identifier-mothers:
        when: $PID-3 | where($.1 and $.1 in ($mothers))
        warn: a number of the patient's is also given as the mother's, so it is left off the patient
    profile: Patient
    key: identifier
    write: merge
    replaces: $($event = 'merge') | then($prior)
    formerly: $($event = 'correct') | then($prior)
    set:
      on-error: warn
      identifier: {block: patient-keys, with: {numbers: $own}}
      identifier (last resort):
        each: $own | where($settings.identifier-role = 'last-resort')
        block: cx
        with: {cx: $.}
        key: false
      # Never under the authority's own URI, where another patient's record number may equal it.
      identifier (shared):
        each: $own | where($settings.identifier-role = 'shared')
        block: hd-identifier
        with: {value: $.1, namespace: $.4.1, type: $.5, series: $.5 | default('SHARED')}
        key: false
      identifier (external):
        each: $PID-2 | also($PID-4) | where($.1 not in ($mothers))
        block: cx
        with: {cx: $., series: $.5 | default('OTHER')}
        key: false
      identifier (social security):
        when: $PID-19 not in ($mothers, $own)
        block: hd-identifier
        with: {value: $PID-19, type: SS}
        key: false
      identifier (licence):
        block: hd-identifier
        with: {value: $PID-20.1, type: DL, series: "$PID-20.2 | prefix('DL-') | default('DL')", end: $PID-20.3}
        key: false
      active: $event.active
      name: {each: $PID-5 | also($PID-9), block: xpn, with: {xpn: $.}}
      name (called by): {each: $PID-5, when: $.15, use: nickname, given: $.15}
      patient-mothersMaidenName: $PID-6.1
      gender: $PID-8 | lookup('hl7-0001')
      birthDate:
        value: $PID-7 | birthDate
        patient-birthTime: $($PID-7 | matches('\d{10}.*') and $PID-7 | birthDate) | then($PID-7 | dateTime)
      address: {each: $PID-11, block: xad, with: {xad: $., county: '$($PID-11 | count = 1) | then($PID-12)'}}
      telecom (home): {each: $PID-13, block: xtn, with: {xtn: $., use: home}}
      telecom (work): {each: $PID-14, block: xtn, with: {xtn: $., use: work}}
      telecom (other): {each: $PID-40, block: xtn, with: {xtn: $.}}
      communication.language: {block: cwe-language, with: {cwe: $PID-15}}
      maritalStatus:
        block: cwe-translated
        with: {cwe: $PID-16, table: HL70002, row: $PID-16.1 | lookup('hl7-0002')}
      patient-religion.value:
        block: cwe-translated
        with: {cwe: $PID-17, table: HL70006, row: $PID-17.1 | lookup('hl7-0006')}
      patient-birthPlace.value.text: $PID-23
      multipleBirthInteger: $PID-25
      multipleBirthBoolean: {when: not $PID-25, value: $PID-24 | yesNo}
      patient-citizenship:
        each: $PID-26
        code.value:
          coding: {system: 'urn:iso:std:iso:3166', code: $.1 | country.alpha3}
          text: $.2 | default($.1)
      deceasedDateTime: $death
      deceasedBoolean: {when: not $death, value: $PID-30 | yesNo}
      generalPractitioner: [$practice, $family-doctor]
    resources:
      # The patient that a merge retires, or the identifiers that a correction withdraws.
      prior:
        when: $event = 'merge' and $MRG-1 or $event = 'correct' and $earlier
        profile: Patient
        write: never
        on-error: warn
        set:
          identifier: {block: patient-keys, with: {numbers: $earlier}}

      # What a message says in passing never overwrites a registry of staff, places or organizations.
      practice:
        each: $PD1-3
        profile: Organization
        write: create
        in-passing: true
        display: $.1
        set: {block: xon, with: {xon: $.}}

      family-doctor:
        each: $PD1-4
        profile: Practitioner
        write: create
        in-passing: true
        display: $.3 | join(' ', $.2)
        set: {block: xcn, with: {xcn: $.}}
