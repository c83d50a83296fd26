# ORU and OUL: a DiagnosticReport for each OBR, with its Observations and Specimens. An OBX that belongs
# to no report, order, dose or document, in a message of any type, is an Observation by itself.
format: 1

let:
  results: $type in ('ORU', 'OUL')
  # In these the specimen comes before its orders. In R24 it comes between an order and its results.
  specimen-first: $type = 'OUL' and $trigger in ('R22', 'R23')
  specimen-inside: $type = 'OUL' and $trigger = 'R24'
  orc-follows: $specimen-first or $specimen-inside

resources:
  patient:
    resources:
      report:
        each: $results | then($PID | following('OBR'))
        let:
          orc: $orc-follows | then($OBR | following('ORC', 'SPM'), $OBR | preceding('ORC', 'OBR'))
          obxs: >-
            $specimen-inside | then($OBR | following('OBX'),
            $specimen-first | then($OBR | following('OBX', 'SPM'), $OBR | following('OBX', 'SPM', 'ORC')))
          placer: $OBR-2 | default($orc.2)
          filler: $OBR-3 | default($orc.3)
          number: $filler.1 | then($filler, $placer)
          timed: $(not ($unique-numbers and $number.1))
          # Two tests of one day may have no number and no hour. Only their values differ.
          vague: $(not $number.1 and not $OBR-7 | also($obxs.14) | where($. | matches('\d{10}.*')))
          order-key: >-
            $number.2 | default($number.3, $sender, '-')
            | also($number.1 | prefix($filler.1 | then('filler ', 'placer ')), $OBR-4.1 | default($OBR-4.2))
          otherwise: $number.1 | then('-', $message-key)
          time-key: >-
            $timed | then($OBR-7 | default($filler.1 | then('-'), $obxs.14, $otherwise)
            | also($(not $number.1) | then($obxs.14), $vague | then($obxs | fullText('5'))), '-')
        profile: DiagnosticReport
        key: [$patient, $order-key, $time-key]
        same-key: number
        write: merge
        set:
          identifier (placer): {block: ei, with: {ei: $placer, type: PLAC}}
          identifier (filler): {block: ei, with: {ei: $filler, type: FILL}}
          basedOn: {type: ServiceRequest, identifier: {block: ei, with: {ei: $placer, type: PLAC}}}
          status: $($orc.1 in ('CA', 'CR', 'OC')) | then('cancelled', $OBR-25 | lookup('hl7-0123') | default('unknown'))
          category: {block: cwe, with: {cwe: $OBR-24, table: HL70074}}
          code: {block: cwe, with: {cwe: $OBR-4}}
          subject: $patient
          encounter: $encounter
          effectiveDateTime: {when: not $OBR-8, value: $OBR-7 | dateTime}
          effectivePeriod: {when: $OBR-8, block: dr, with: {start: $OBR-7, end: $OBR-8}}
          issued: {value: $OBR-22 | instant, on-error: warn}
          performer: $technician
          resultsInterpreter: $interpreter
          specimen: $specimen
          result: [$result, $finalised]
          conclusion: $OBR | following('NTE', 'OBX', 'SPM') | fullText('3')
          presentedForm:
            each: $obxs | where($.2 = 'ED' and $.11 not in ('D', 'W'))
            block: attachment
            with: {value: $.5, type: ED}
        resources:
          interpreter:
            each: $OBR-32.1
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          technician:
            each: $OBR-34 | also($OBR-35)
            profile: Practitioner
            write: create
            in-passing: true
            display: $.1.3 | join(' ', $.1.2)
            set: {block: xcn, with: {xcn: $.1}}

          specimen:
            each: $specimen-first | then($OBR | preceding('SPM'), $OBR | following('SPM'))
            let:
              label: $SPM-2.2.1 | default($SPM-2.1.1)
            profile: Specimen
            key:
              - $patient
              - $label | then($label | also($sender), $order-key | also($time-key, $SPM-1))
              - $SPM-4.1 | also($SPM-17.1) | default('-')
            set: {block: specimen}

          result:
            each: $obxs
            when: $OBX-5 or $OBX-11 != 'U'
            profile: Observation
            key: &result-key
              - $patient
              - $order-key
              # A laboratory's pending result has no OBX-14 yet. A monitor's differ in nothing else.
              - >-
                $timed | then($OBR-7 | default($filler.1 | then('-'), $OBX-14, $otherwise)
                | also($(not $filler.1) | then($OBX-14 | default($OBR-7)), $vague | then($OBX-5 | fullText)), '-')
              - $OBX-21.1 | default($OBX-3.1, $OBX-3.2, '-') | also($OBX-4 | fullText)
            same-key: number
            set:
              block: observation
              with: {time: $OBR-7}
              subject: $patient
              encounter: $encounter
              issued: {value: $OBR-22 | instant, on-error: warn}
              performer: [$observer, $laboratory]
              specimen: $specimen | where($specimen | count = 1)
            resources:
              observer:
                each: $OBX-16
                profile: Practitioner
                write: create
                in-passing: true
                display: $.3 | join(' ', $.2)
                set: {block: xcn, with: {xcn: $.}}
              laboratory:
                when: $OBX-23 or $OBX-15
                profile: Organization
                write: create
                in-passing: true
                display: $OBX-23.1 | default($OBX-15.2, $OBX-15.1)
                set: {block: xon, with: {xon: $OBX-23}}

          # The status U makes a result final without sending it again.
          finalised:
            each: $obxs
            when: not $OBX-5 and $OBX-11 = 'U'
            profile: Observation
            key: *result-key
            same-key: number
            write: merge
            fill-only: {code: $OBX-3}
            set: {status: final, code.text: $OBX-3.2 | default($OBX-3.1), subject: $patient}

      observation:
        each: $PID | following('OBX')
        let:
          sample: $OBX | preceding('SPM', 'OBR', 'ORC')
          in-order: >-
            $orc-follows | then($OBX | preceding('OBR', 'SPM'), $OBX | preceding('OBR', 'SPM', 'ORC'))
            or $specimen-inside and $OBX | preceding('OBR')
          about: $OBX | preceding('ORC')
          dose: $OBX | preceding('RXA', 'ORC')
        when: >-
          not ($in-order and ($results or $orders)) and not ($type = 'VXU' and $dose and $dose.5 != '998')
          and $type != 'MDM' and ($OBX-3 or $OBX-5)
        profile: Observation
        # With no time, only its value tells it from the next measurement.
        key:
          - $patient
          - $sender | also($PV1-19, $about.2, $sample.2 | fullText) | default('-')
          - $OBX-21.1 | default($OBX-3.1, $OBX-3.2, '-') | also($OBX-4 | fullText)
          - $OBX-14 | default($OBX-5 | fullText, '-')
        same-key: number
        set:
          block: observation
          subject: $patient
          encounter: $encounter
          focus: {when: $sample, type: Specimen, display: "$sample.2.2 | default($sample.2.1, $sample.4.2, $sample.4.1)"}
          performer: $measurer
        resources:
          measurer:
            each: $OBX-16
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}

blocks:
  specimen:
    on-error: warn
    identifier (placer): {block: ei, with: {ei: $SPM-2.1, type: PLAC}}
    identifier (filler): {block: ei, with: {ei: $SPM-2.2, type: FILL}}
    accessionIdentifier: {block: cx, with: {cx: $SPM-30 | first}}
    status: $($SPM-20 = 'Y') | then('available', $($SPM-20 = 'N') | then('unavailable'))
    type: {block: cwe, with: {cwe: $SPM-4, table: HL70487}}
    subject: $patient
    receivedTime: $SPM-18 | dateTime
    collection:
      collectedDateTime: {when: not $SPM-17.2, value: $SPM-17.1 | dateTime}
      collectedPeriod: {when: $SPM-17.2, block: dr, with: {start: $SPM-17.1, end: $SPM-17.2}}
      quantity: {block: quantity, with: {amount: $SPM-12.1 | decimal, unit: $SPM-12.2}}
      method: {block: cwe, with: {cwe: $SPM-7, table: HL70488}}
      bodySite: {block: cwe, with: {cwe: $SPM-8}}
    container:
      type: {block: cwe, with: {cwe: $SPM-27}}
      additiveCodeableConcept: {block: cwe, with: {cwe: $SPM-6 | first, table: HL70371}}
    condition: {each: $SPM-24, block: cwe, with: {cwe: $., table: HL70493}}
    note: {each: $SPM-14, text: $.}
