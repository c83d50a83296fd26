# The patient in PID, and a doctor in an XCN field, for every Chilean HL7v2 mapping. Include it after blocks.yaml.
format: 1

settings:
  # Where the CENS guide puts it. Other feeds use PID-5.3.
  second-surname: $PID-6.1
  # What one repeat of PID-3 is. Feeds mark a RUN in CX.4 or CX.5, in any repeat.
  identifier-kind: >-
    $($.4 | upper in ('RUN', 'RUT') and $.5 | lookup('identifier-type') not in ('mother', 'provisional'))
    | then('run', $.5 | default('MR') | lookup('identifier-type'))

let:
  sender: $MSH-4.1 | default($MSH-4.2)

check:
  test-message:
    when: $MSH-11.1 | upper in ('T', 'D') and $settings.test-messages != 'accept'
    reject: the message is marked as a test or as training; if it is meant for this server, set test-messages=accept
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
      stated: $PID-3 | where($.1 not in ($mothers))
      # A child who has no name yet has no RUN either.
      unnamed: $(not $mothers and $name.2 | upper | matches('(R\.?N\.?|HIJ[OA] DE|RECI[EÉ]N NACID[OA])( .*)?'))
      own: $stated | where(not ($unnamed and $settings.identifier-kind = 'run' and not $.1 | runOrProvisional.provisional))
      mother: >-
        $mothers | where($.1 | looksLikeRun and $.5 not in ('MR', 'PI'))
        | also($stated | where($.1 not in ($own))) | runOrProvisional
      runs: >-
        $own | where($settings.identifier-kind = 'run' and $.9 | upper in ('', '152', 'CL', 'CHL'))
        | runOrProvisional | where($. not in ($mother)) | distinct
      nationality: {value: '$PID-28 | default($PID-26) | country', on-error: warn}
      death: $PID-29 | dateTime
    check:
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
      nacionalidad: $nationality
      address:
        each: $PID-11
        block: address
        with:
          street: $.1 | join(', ', $.2)
          comuna: $.3 | default($.9)
          country: $.6
      telecom (home): {each: $PID-13, block: telecom, with: {use: home}}
      telecom (work): {each: $PID-14, block: telecom, with: {use: work}}

blocks:
  # One repeat of an XTN field.
  telecom:
    params: [use]
    all-of:
      - block: email
        with: {address: "$.4 | default($.1 | where($. | matches('.*@.*')))"}
      - when: not $.1 | matches('.*@.*')
        block: phone
        with:
          number: $.1 | default($.12, $.5 | prefix('+') | join('', $.6, $.7))
        use: $($.3 = 'CP') | then('mobile', $use)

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
          block: local-number
          with:
            number: $.1
            facility: $.9.1 | default($sender)
            type: CSTipoIdentificador#14
            system: $settings.staff-system
    name:
      block: official-name
      with: {given: $.3 | also($.4), first: $.2}
