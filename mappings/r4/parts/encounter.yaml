# The visit in PV1 and PV2, with its doctors and places. docs/events.md explains the statuses.
format: 1

settings:
  # A feed that numbers its visits by account says $PID-18.
  visit-number: $PV1-19

resources:
  patient:
    let:
      visit-cx: {value: $settings.visit-number | where($.1 | localNumber), on-error: warn}
      admitted: {value: $PV1-44 | dateTime, on-error: warn}
      patient-cx: {value: $own | where($settings.identifier-is-key) | first, on-error: warn}
      about-visit: $event = 'patient' and $PV1 and $PV1-2 != 'N'
      visit: $about-visit and ($visit-cx or $admitted and $patient-cx)
      # A message about an earlier transfer may follow the discharge, and then carries its date.
      discharged: $PV1-45 and (not $event.status or $trigger in ('A06', 'A07'))
      visit-status: $(not $discharged) | then($event.status)
      reopened: $visit-status in ('in-progress', 'onleave') and ($trigger = 'A13' or not $PV1-45)
    check:
      visit-number-missing:
        when: not $visit-cx and not $visit and $about-visit and ($PV1-2 or $event.status)
        warn: the visit has no number, so it is left out; send PV1-19
      visit-not-applicable:
        when: $PV1-2 = 'N' and $event.status
        warn: the patient class is N, so no visit is written; send the visit's class
      visit-unread:
        when: $PV1 | where($.19 and $.19 != $PV1-19) and $visit
        warn: only a patient's first visit is read; send the others in messages of their own
    resources:
      encounter:
        when: $visit
        on-error: warn
        profile: Encounter
        key: identifier
        write: merge
        # A result or an order does not know how the visit stands.
        fill-only: {status: $(not $visit-status), class: $(not $adt or not $PV1-2)}
        retires: [diagnosis]
        set:
          identifier:
            first-of:
              - {block: cx, with: {cx: $visit-cx, type: VN}}
              # With no number, a visit is known by its patient and its start.
              - block: hd-identifier
                with:
                  value: $patient-cx.1 | join('@', $admitted)
                  series: >-
                    $patient-cx.4.1 | join('/', $patient-cx.4.2, $patient-cx.5, $patient-cx.6)
                    | prefix('ADMISSION-') | default('ADMISSION')
          identifier (alternate): {each: $PV1-50, block: cx, with: {cx: $., series: ALTERNATE}, key: false}
          status: >-
            $visit-status | default($discharged | then('finished'), $event.first,
            $PV1-2 | then($PV1-2 | lookup('hl7-0004').status), 'unknown')
          class:
            first-of:
              - $PV1-2 | then($PV1-2 | lookup('hl7-0004'))
              - block: coding
                with: {code: "$PV1-2.1 | then($PV1-2.1, 'U')", system: HL70004, display: $PV1-2.2 | then($PV1-2.2)}
          type: {block: cwe, with: {cwe: $PV1-4, table: HL70007}}
          serviceType:
            block: cwe-translated
            with: {cwe: $PV1-10, table: HL70069, row: $PV1-10.1 | lookup('hl7-0069')}
          priority:
            block: cwe-translated
            with: {cwe: $PV2-25, table: HL70217, row: $PV2-25.1 | lookup('hl7-0217')}
          subject: $patient
          participant:
            - {each: $attender, type: ATND, individual: $.}
            - {each: $referrer, type: REF, individual: $.}
            - {each: $consultant, type: CON, individual: $.}
            - {each: $admitter, type: ADM, individual: $.}
            - {each: $other-provider, type: PART, individual: $.}
          period.start: $admitted
          period.end: {delete-when: $reopened, value: $PV1-45 | dateTime | endAfter($admitted)}
          reasonCode: {each: $PV2-3, block: cwe, with: {cwe: $.}}
          diagnosis: {delete-when: $DG1-3 | isDeleted and not $diagnosis, each: $diagnosis, condition: $.}
          hospitalization:
            preAdmissionIdentifier: {block: cx, with: {cx: $PV1-5, series: PREADMISSION}}
            reAdmission: {block: cwe, with: {cwe: $PV1-13, table: HL70092}}
            admitSource: {block: cwe, with: {cwe: $PV1-14, table: HL70023}}
            specialArrangement: {each: $PV1-15, block: cwe, with: {cwe: $., table: HL70009}}
            specialCourtesy: {block: cwe, with: {cwe: $PV1-16, table: HL70099}}
            dischargeDisposition: {block: cwe, with: {cwe: $PV1-36, table: HL70112}}
            dietPreference: {block: cwe, with: {cwe: $PV1-38, table: HL70114}}
          location:
            - {each: $assigned-place, location: $., status: "$($PV1-2 = 'P') | then('planned', 'active')"}
            - {each: $prior-place, location: $., status: completed}
            - {each: $temporary-place, location: $., status: active}
            - {each: $pending-place, location: $., status: reserved}
        resources:
          assigned-place:
            each: $PV1-3
            profile: Location
            write: create
            in-passing: true
            display: $.1 | join(', ', $.2, $.3)
            set: {block: pl, with: {pl: $.}}
          prior-place:
            each: $PV1-6
            profile: Location
            write: create
            in-passing: true
            display: $.1 | join(', ', $.2, $.3)
            set: {block: pl, with: {pl: $.}}
          temporary-place:
            each: $PV1-11
            profile: Location
            write: create
            in-passing: true
            display: $.1 | join(', ', $.2, $.3)
            set: {block: pl, with: {pl: $.}}
          pending-place:
            each: $PV1-42
            profile: Location
            write: create
            in-passing: true
            display: $.1 | join(', ', $.2, $.3)
            set: {block: pl, with: {pl: $.}}

      attender:
        each: $PV1-7
        profile: Practitioner
        write: create
        in-passing: true
        display: $.3 | join(' ', $.2)
        set: {block: xcn, with: {xcn: $.}}
      referrer:
        each: $PV1-8 | also($PV2-13)
        profile: Practitioner
        write: create
        in-passing: true
        display: $.3 | join(' ', $.2)
        set: {block: xcn, with: {xcn: $.}}
      consultant:
        each: $PV1-9
        profile: Practitioner
        write: create
        in-passing: true
        display: $.3 | join(' ', $.2)
        set: {block: xcn, with: {xcn: $.}}
      admitter:
        each: $PV1-17
        profile: Practitioner
        write: create
        in-passing: true
        display: $.3 | join(' ', $.2)
        set: {block: xcn, with: {xcn: $.}}
      other-provider:
        each: $PV1-52
        profile: Practitioner
        write: create
        in-passing: true
        display: $.3 | join(' ', $.2)
        set: {block: xcn, with: {xcn: $.}}
