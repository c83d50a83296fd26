# The insurance of an ADT message.
format: 1

resources:
  patient:
    check:
      insurer-missing:
        when: $IN1 | where(not $.3.1 and not $.4.1 and ($.2 or $.36)) and $adt
        warn: an insurance names no insurer, so it is left out; send IN1-3 or IN1-4
    resources:
      coverage:
        each: $IN1
        on-error: warn
        let:
          company: $IN1-3.1 | localNumber | default($IN1-4.1)
          insured-self: $IN1-17.1 | upper in ('SEL', 'SELF')
        when: $adt and $company
        profile: Coverage
        key: [$patient, "$company | join('^', $IN1-2.1, $IN1-36, $IN1-49.1)"]
        set:
          identifier: {block: hd-identifier, with: {value: $IN1-2.1, series: PLAN}}
          # IN1 has no status; the period says when it holds.
          status: active
          type: {block: cwe, with: {cwe: $IN1-15, table: HL70086}}
          subscriber: $insured-self | then($patient, $subscriber)
          subscriberId: $IN1-49.1 | default($IN1-36)
          beneficiary: $patient
          relationship:
            block: cwe-translated
            with: {cwe: $IN1-17, table: HL70063, row: $IN1-17.1 | lookup('hl7-0063-insured')}
          period: {block: dr, with: {start: $IN1-12, end: $IN1-13}}
          payor: $insurer
          policyHolder: $employer
          class:
            - {when: $IN1-8, type: group, value: $IN1-8, name: $IN1-9.1}
            - {when: $IN1-2.1, type: plan, value: $IN1-2.1, name: $IN1-2.2}
        resources:
          insurer:
            profile: Organization
            write: create
            in-passing: true
            display: $IN1-4.1 | default($company)
            set:
              identifier:
                first-of:
                  - {each: $IN1-3, block: cx, with: {cx: $., series: $.5 | default('NII')}}
                  - {block: hd-identifier, with: {value: $IN1-4.1, series: NAME}}
              name: $IN1-4.1
              # FHIR gives an organization no home.
              address: {each: $IN1-5, when: $.7 != 'H', block: xad, with: {xad: $.}}

          employer:
            each: $IN1-11 | first
            profile: Organization
            write: create
            in-passing: true
            display: $.1
            set: {block: xon, with: {xon: $.}}

          subscriber:
            when: $IN1-16.1 and not $insured-self
            profile: RelatedPerson
            key: [$patient, insured, "$IN1-16.1 | join('^', $IN1-16.2) | upper"]
            write: merge
            set:
              patient: $patient
              name: {each: $IN1-16, block: xpn, with: {xpn: $.}}
              gender: $IN1-43 | lookup('hl7-0001')
              birthDate: $IN1-18 | birthDate
              address: {each: $IN1-19, block: xad, with: {xad: $.}}
