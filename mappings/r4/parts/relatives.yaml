# The next of kin of an ADT message. They are known by their patient, so their numbers find nobody.
format: 1

resources:
  patient:
    resources:
      relative:
        each: $NK1
        on-error: warn
        let:
          who: $NK1-2.1 | join('^', $NK1-2.2) | default($NK1-33.1, $NK1-13.1, $NK1-5.1)
        when: $adt and ($who or $NK1-3)
        profile: RelatedPerson
        key: [$patient, "$who | join('^', $NK1-3.1) | default($NK1-3.2) | upper"]
        write: merge
        set:
          identifier:
            - {each: $NK1-33 | also($NK1-12), block: cx, with: {cx: $.}}
            - {block: hd-identifier, with: {value: $NK1-37, type: SS}}
            - {each: $PID-21, when: $NK1-3.1 | upper = 'MTH', block: cx, with: {cx: $.}}
          patient: $patient
          relationship:
            - block: cwe-translated
              with: {cwe: $NK1-3, table: HL70063, row: $NK1-3.1 | lookup('hl7-0063')}
            - {block: cwe, with: {cwe: $NK1-7, table: HL70131}}
          name: {each: $NK1-2 | also($NK1-30), block: xpn, with: {xpn: $.}}
          name (organization): {when: not $NK1-2, text: $NK1-13.1}
          telecom:
            - {each: '$NK1-5 | also($NK1-31, $NK1-40, $NK1-41)', block: xtn, with: {xtn: $.}}
            - {each: $NK1-6, block: xtn, with: {xtn: $., use: work}}
          gender: $NK1-15 | lookup('hl7-0001')
          birthDate: $NK1-16 | birthDate
          address: {each: $NK1-4 | also($NK1-32), block: xad, with: {xad: $.}}
          period: {block: dr, with: {start: $NK1-8, end: $NK1-9}}
          communication.language: {block: cwe-language, with: {cwe: $NK1-20}}

      # Of a mother with no NK1, only the numbers are known.
      mother:
        on-error: warn
        when: $PID-21 | where($.1) and not ($adt and $her-nk1)
        profile: RelatedPerson
        key: [$patient, MTH]
        write: merge
        set:
          identifier: {each: $PID-21, block: cx, with: {cx: $.}}
          patient: $patient
          relationship: v3-RoleCode#MTH
