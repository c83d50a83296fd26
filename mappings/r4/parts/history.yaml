# What an ADT message says of diagnoses, allergies and procedures.
format: 1

resources:
  patient:
    let:
      history: $adt and $event = 'patient'
    check:
      allergen-missing:
        when: $AL1 | also($IAM) | where(not ($.3.1 or $.3.2 or $.3.4) and ($.2 or $.4 or $.5)) and $history
        warn: an allergy names no allergen, so it is left out; send one in field 3
      diagnosis-action:
        when: $DG1-21 and $history and $visit
        warn: the diagnoses of a message replace all earlier ones, whatever their action code; send all that still hold
    resources:
      diagnosis:
        each: $DG1
        on-error: warn
        let:
          what: $DG1-3.1 | default($DG1-3.2, $DG1-3.4, $DG1-4)
        # A visit retires the diagnoses that it no longer lists.
        when: $history and $what and not ($visit and $DG1-21 = 'D')
        profile: Condition
        key: [$encounter | default($patient), "$what | join('^', $DG1-3.3)"]
        set:
          identifier: {block: ei, with: {ei: $DG1-20}}
          verificationStatus: {when: $DG1-21 = 'D', coding: entered-in-error}
          category: {when: $visit, coding: encounter-diagnosis}
          code: {block: cwe, with: {cwe: $DG1-3, table: $DG1-2, text: $DG1-4}}
          subject: $patient
          encounter: $encounter
          onsetDateTime: $DG1-5 | dateTime
          recordedDate: $DG1-19 | dateTime
          asserter: $diagnostician
        resources:
          diagnostician:
            each: $DG1-16 | first
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}

      allergy:
        each: $AL1
        on-error: warn
        let:
          what: $AL1-3.1 | default($AL1-3.2, $AL1-3.4)
        when: $history and $what
        profile: AllergyIntolerance
        key: [$patient, "$what | join('^', $AL1-3.3)"]
        write: merge
        set:
          block: allergy
          with: {kind: $AL1-2, allergen: $AL1-3, severity: $AL1-4, reactions: $AL1-5, onset: $AL1-6}
          clinicalStatus: active

      # The same key as an AL1's, so that an A60 can end or withdraw what an admission listed.
      reaction:
        each: $IAM
        on-error: warn
        let:
          withdrawn: $IAM-6.1 = 'D' or $IAM-17.1 = 'E'
          what: $IAM-3.1 | default($IAM-3.2, $IAM-3.4)
        when: $history and $what
        profile: AllergyIntolerance
        key: [$patient, "$what | join('^', $IAM-3.3)"]
        set:
          block: allergy
          with: {kind: $IAM-2, allergen: $IAM-3, severity: $IAM-4, reactions: $IAM-5, onset: $IAM-11}
          identifier: {block: ei, with: {ei: $IAM-7}}
          clinicalStatus: $(not $withdrawn) | then(($IAM-17.1 = 'I') | then('inactive', 'active'))
          verificationStatus: $withdrawn | then('entered-in-error', $IAM-17.1 | lookup('hl7-0438'))
          onsetString: {when: not $IAM-11, value: $IAM-12}
          recordedDate: $IAM-13 | dateTime

      procedure:
        each: $PR1
        on-error: warn
        let:
          what: $PR1-3.1 | default($PR1-3.2, $PR1-3.4, $PR1-4)
        when: $history and $what
        profile: Procedure
        key: [$encounter | default($patient), "$what | join('^', $PR1-3.3, $PR1-5, $PR1-16.1, $PR1-19.1)"]
        set:
          identifier: {block: ei, with: {ei: $PR1-19}}
          # PR1 does not say whether it is planned or done.
          status: $($PR1-20 = 'D') | then('entered-in-error', 'unknown')
          category: {block: cwe, with: {cwe: $PR1-6, table: HL70230}}
          code: {block: cwe, with: {cwe: $PR1-3, table: $PR1-2, text: $PR1-3.9 | default($PR1-4)}}
          subject: $patient
          encounter: $encounter
          performedDateTime: $PR1-5 | dateTime
          performer:
            - {each: $anesthetist, function: 'http://snomed.info/sct#88189002', actor: $.}
            - {each: $surgeon, function: 'http://snomed.info/sct#304292004', actor: $.}
            - {each: $operator, actor: $.}
          reasonCode: {block: cwe, with: {cwe: $PR1-15}}
        resources:
          anesthetist:
            each: $PR1-8
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          surgeon:
            each: $PR1-11
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          operator:
            each: $PR1-12
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}

blocks:
  # What AL1 and IAM share.
  allergy:
    params: [kind, allergen, severity, reactions, onset]
    type: $kind.1 | lookup('hl7-0127').type
    category: $kind.1 | lookup('hl7-0127').category
    criticality: $severity.1 | lookup('hl7-0128').criticality
    code: {block: cwe, with: {cwe: $allergen}}
    patient: $patient
    onsetDateTime: $onset | dateTime
    reaction:
      when: $reactions
      manifestation: {each: $reactions, text: $.2 | default($.1)}
      severity: $severity.1 | lookup('hl7-0128').severity
