# The patient in PID, and a doctor in an XCN field, for every Chilean HL7v2 mapping. Include it after blocks.yaml.
format: 1
include: [messages.yaml]

settings:
  # Where the CENS guide puts it. Other feeds use PID-5.3.
  second-surname: $PID-6.1
  # NK1-26 is to a contact what PID-6 is to the patient.
  contact-second-surname: $NK1-26.1

check:
  key-missing:
    when: not $PID
    reject: the message has no PID, so nothing identifies the patient; send one
  patient-repeated:
    when: $PID[2]-3
    reject: the message has a second PID, as when an MSH line is lost; give each patient a message

resources:
  patient:
    each: $PID | first | followedBy('NK1')
    let:
      name: $PID-5 | where($.7 = 'L') | default($PID-5 | where($.7 != 'N')) | first
      # A newborn may be filed under the mother's numbers, which PID-21 or her NK1 then repeats.
      her-nk1: $NK1 | where($.3.1 | upper in ('MTH', 'MADRE')) | first
      mothers: $PID-21 | also($her-nk1.33)
      guardians: $NK1 | where($.3.1 | lookup('relationship').guardian)
      borrowed: $mothers | also($guardians.33)
      stated: $PID-3 | where($.1 not in ($borrowed))
      # A child who has no name yet has no RUN either.
      unnamed: $(not $mothers and $name.2 | upper | matches('(R\.?N\.?|HIJ[OA] DE|RECI[EÉ]N NACID[OA])( .*)?'))
      own: $stated | where(not ($unnamed and $settings.identifier-kind = 'run' and not $.1 | runOrProvisional.provisional))
      mother: >-
        $mothers | where($.1 | looksLikeRun and $.5 not in ('MR', 'PI'))
        | also($stated | where($.1 not in ($own))) | runOrProvisional
      guardian-runs: $guardians.33 | where($.1 | looksLikeRun and $.5 not in ('MR', 'PI')) | runOrProvisional
      runs: >-
        $own | where($settings.identifier-kind = 'run' and $.9 | upper in ('', '152', 'CL', 'CHL'))
        | runOrProvisional | where($. not in ($mother, $guardian-runs)) | distinct
      nationality: {value: '$PID-28 | default($PID-26) | country', on-error: warn}
      death: $PID-29 | pastDateTime
    check:
      run-borrowed:
        when: $PID-3 | where($.1 | looksLikeRun) | runOrProvisional | where($. in ($guardian-runs) and $. not in ($mother))
        warn: the RUN is a guardian's, so it does not identify this patient
      run-conflict:
        when: $runs | where(not $.provisional) | count > 1
        reject: the patient has two different RUNs; correct the message
    profile: CorePacienteCl
    key: identifier
    write: merge
    set:
      identifier (run): {each: $runs, block: run-identifier, with: {run: $.}}
      identifier (provisional):
        each: $own | where($settings.identifier-kind = 'provisional')
        block: provisional-run
        with: {run: $.1}
      identifier (nip):
        each: $own | where($settings.identifier-kind = 'nip')
        block: nip
        with: {number: $.1}
      identifier (passport):
        each: $own | where($settings.identifier-kind = 'passport')
        let:
          issuer: {value: '$.9 | default($.4) | country | default($nationality)', on-error: warn}
        block: passport
        with: {number: $.1, country: $issuer}
      identifier (foreign):
        each: $own | where($settings.identifier-kind = 'run' and $.9 | upper not in ('', '152', 'CL', 'CHL'))
        block: foreign-id
        with: {number: $.1, country: $.9 | country}
      identifier (record):
        each: $own | where($settings.identifier-kind = 'record')
        check:
          identifier-untyped:
            when: not $.5 and $.1 | matches('[\d.]{7,}-[\dkK]') and $.1 | looksLikeRun
            warn: it looks like a RUN but is not marked as one, so it is kept as a record number; send RUN in CX.4
        block: record-number
        with:
          number: $.1
          facility: $.4.1 | default($.4.2, $sender)
      identifier (mother):
        each: $mother | also($PID-3 | where($settings.identifier-kind = 'mother'))
        block: mother-run
        with: {run: $.}
      identifier (others):
        each: $own | where($settings.identifier-kind | matches('\d+'))
        block: other-document
        with: {number: $.1, type: $settings.identifier-kind}
      name:NombreOficial:
        block: official-name
        with:
          given: $name.2 | also($name.3 | where($. != $settings.second-surname))
          first: $name.1
          second: $settings.second-surname
      name:NombreSocial:
        each: $PID-5 | where($.7 = 'N') | first
        given: $.2 | default($.1) | words
      gender: $PID-8 | lookup('sex')
      birthDate: $PID-7 | birthDate
      deceasedDateTime: $death
      deceasedBoolean: {when: not $death, value: $PID-30 | yesNo}
      nacionalidad: {block: country, with: {country: $nationality}}
      communication: {block: language, with: {name: $PID-15.1 | default($PID-15.2)}}
      address:
        each: $PID-11
        block: address
        with:
          street: $.1 | join(', ', $.2)
          comuna: $.3 | default($.9)
          country: $.6
      telecom (home): {each: $PID-13, block: telecom, with: {use: home}}
      telecom (work): {each: $PID-14, block: telecom, with: {use: work}}
      contact:
        each: $NK1 | where($.2 and $.3.1 != 'SEL')
        IdContacto:
          each: $NK1-33
          on-error: warn
          let: {issuer: $.9 | country}
          first-of:
            - when: $settings.identifier-kind in ('run', 'mother') and $issuer in ('', '152') or not $.5 and $.1 | looksLikeRun
              tutId.value: {block: run-identifier, with: {run: $.1}}
            - when: $issuer and $settings.identifier-kind in ('run', 'passport')
              tutId.value:
                first-of:
                  - {when: $settings.identifier-kind = 'passport', block: passport, with: {number: $.1, country: $issuer}}
                  - {block: foreign-id, with: {number: $.1, country: $issuer}}
              docProc: {block: country, with: {country: $issuer}}
        relationship: {block: relationship, with: {code: '$NK1-3.1 | default($NK1-3.2, $NK1-7.1)'}}
        name:
          block: contact-name
          with:
            given: $NK1-2.2 | also($NK1-2.3 | where($. != $settings.contact-second-surname))
            first: $NK1-2.1
            second: $settings.contact-second-surname
        telecom (home): {each: $NK1-5, block: telecom, with: {use: home}}
        telecom (work): {each: $NK1-6, block: telecom, with: {use: work}}

blocks:
  # The rules of a Practitioner whose `each` runs over an XCN field.
  doctor:
    identifier:
      first-of:
        - when: >-
            $.9 | upper in ('RUN', 'RUT') or $.13 | lookup('identifier-type') = 'run'
            or not ($.9 or $.13) and $.1 | matches('[\d.]{7,}-[\dkK]')
          block: run-identifier
          with: {run: $.1}
        - when: not $.1 | matches('[\d.]+-[\dkK]') and $.9 | upper not in ('RUN', 'RUT')
          block: staff-number
          with: {number: $.1, facility: $.9.1 | default($sender)}
    name:
      block: official-name
      with: {given: $.3 | also($.4), first: $.2}

guides:
  # No XCN has the sex and birth date that 1.8 also needs, so a doctor is only ever referred to.
  cl-core-1.8:
    blocks:
      doctor: {identifier.use: official}

  # FALP has extensions of its own for sex and nationality.
  falp-0.1:
    resources:
      patient:
        profile: Paciente
        set:
          Sexobiologico: $PID-8 | lookup('sex').minsal
          Nacionalidad: $nationality
  falp-1.0:
    resources:
      patient: {profile: PacienteFalp}
