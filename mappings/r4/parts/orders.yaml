# ORM, OML and OMG: a ServiceRequest for each OBR, and for each ORC that has none and is no prescription.
format: 1

let:
  orders: $type in ('ORM', 'OML', 'OMG')

resources:
  patient:
    resources:
      order:
        each: $orders | then($PID | following('OBR'))
        let:
          orc: $OBR | preceding('ORC')
          placer: $OBR-2 | default($orc.2)
          filler: $OBR-3 | default($orc.3)
          # The placer's number comes first, because a new order has no other yet.
          number: $placer.1 | then($placer, $filler)
          order-key: >-
            $number.2 | default($number.3, $sender, '-')
            | also($number.1 | default($OBR-7, $OBR-6, $orc.9, $message-key),
            $(not ($unique-numbers and $number.1)) | then($OBR-4.1 | default($OBR-4.2)))
        profile: ServiceRequest
        key: [$patient, $order-key]
        same-key: number
        write: merge
        fill-only: {status: $(not $settings.order-status)}
        set:
          block: service-request
          with: {tq: $orc.7 | default($OBR-27), priority: $OBR-5, time: $OBR-6 | default($OBR-7)}
          intent: $($OBR-11 = 'G') | then('reflex-order', 'order')
          code: {block: cwe, with: {cwe: $OBR-4}}
          orderDetail: {each: $OBR-46 | also($OBR-47), when: $OBR-4, block: cwe, with: {cwe: $.}}
          requester: $orderer
          reasonCode: {each: $OBR-31, block: cwe, with: {cwe: $.}}
          supportingInfo: $order-observation
          specimen: $order-specimen
          note: {block: notes, with: {notes: "$OBR | following('NTE', 'OBX', 'SPM', 'ORC')"}}
          note (clinical): {text: $OBR-13.2 | default($OBR-13.1)}
        resources:
          orderer:
            each: $orc.12 | default($OBR-16) | first
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          order-specimen:
            each: $OBR | following('SPM', 'ORC')
            let:
              label: $SPM-2.2.1 | default($SPM-2.1.1)
            profile: Specimen
            key:
              - $patient
              - $label | then($label | also($sender), $order-key | also($SPM-1))
              - $SPM-4.1 | also($SPM-17.1) | default('-')
            set: {block: specimen}
          order-observation:
            each: $OBR | following('OBX', 'SPM', 'ORC')
            profile: Observation
            key: [$patient, $order-key, "$OBX-3.1 | default($OBX-3.2, '-') | also($OBX-4 | fullText, $OBX-14)"]
            same-key: number
            set: {block: observation, subject: $patient, encounter: $encounter}

      # A diet, a supply, or a change to an order that only its number names.
      other-order:
        each: $orders | then($PID | following('ORC'))
        let:
          orc: $ORC
          placer: $ORC-2
          filler: $ORC-3
          number: $placer.1 | then($placer, $filler)
          diet: $ORC | following('ODS')
          supply: $ORC | following('RQD')
          item: $diet.3 | default($supply.2, $supply.3, $supply.4) | first
        when: not ($ORC | following('OBR') or $ORC | following('RXO') or $ORC | following('RXE'))
        check:
          order-unnamed:
            when: not $item and $ORC-1 != 'NW' and not $unique-numbers
            reject: >-
              the ORC changes an order without saying what was ordered; send its OBR too, or set
              order-numbers=unique if a number never names two orders
        profile: ServiceRequest
        key:
          - $patient
          - >-
            $number.2 | default($number.3, $sender, '-')
            | also($number.1 | default($ORC-9, $message-key), $(not ($unique-numbers and $number.1)) | then($item.1))
        same-key: number
        write: merge
        fill-only: {status: $(not $settings.order-status)}
        set:
          block: service-request
          with: {tq: $ORC-7}
          intent: order
          code: {block: cwe, with: {cwe: $item}}
          requester: $other-orderer
          note: {block: notes, with: {notes: "$ORC | following('NTE', 'OBX')"}}
        resources:
          other-orderer:
            each: $ORC-12 | first
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}

settings:
  # The status that $orc gives its order. A cancellation or a hold counts for more than ORC-5.
  order-status: >-
    $orc.1 | lookup('hl7-0119') | where($. != 'active')
    | default($orc.5 | lookup('hl7-0038'), $orc.1 | lookup('hl7-0119'))

blocks:
  # What any order takes from its $orc, $placer and $filler. Before HL7 2.5 the timing is a field, `tq`.
  service-request:
    params: [tq, priority?, time?]
    let:
      tq1: $orc | following('TQ1', 'OBX')
      start: $tq1.7 | default($tq.4, $time)
      end: $tq1.8 | default($tq.5)
      pattern: $tq1.3.1 | default($tq.2.1)
    identifier (placer): {block: ei, with: {ei: $placer, type: PLAC}}
    identifier (filler): {block: ei, with: {ei: $filler, type: FILL}}
    requisition: {block: ei, with: {ei: $orc.4, type: PGN}}
    status: $settings.order-status | default('unknown')
    priority: $tq1.9 | default($tq.6, $priority) | lookup('hl7-0485')
    quantityQuantity:
      on-error: warn
      let: {cq: $tq1.2 | default($tq.1)}
      block: quantity
      with: {amount: $cq.1 | decimal, unit: $cq.2}
    subject: $patient
    encounter: $encounter
    occurrenceDateTime: {when: not $pattern and not $end, value: $start | dateTime, on-error: warn}
    occurrencePeriod: {when: not $pattern and $end, block: dr, with: {start: $start, end: $end}}
    occurrenceTiming: {when: $pattern, block: timing, with: {tq1: $tq1, tq: $tq}}
    authoredOn: {when: $orc.1 = 'NW', value: $orc.9 | dateTime, on-error: warn}
    locationCode: {block: cwe, with: {cwe: $orc.29, table: HL70482}}
    reasonCode (diagnoses): {each: "$orc | following('DG1')", block: cwe, with: {cwe: $DG1-3}}
    note (timing): {text: $tq1.11 | default($tq.8) | fullText}

  timing:
    params: [tq1, tq]
    on-error: warn
    repeat:
      boundsPeriod: {block: dr, with: {start: $tq1.7 | default($tq.4), end: $tq1.8 | default($tq.5)}}
      count: $tq1.14 | default($tq.12)
      timeOfDay: {each: $tq1.4, value: $. | time}
    code: {block: cwe, with: {cwe: $tq1.3.1 | default($tq.2.1), table: HL70335}}
