# RDE, and an ORM for the pharmacy: a MedicationRequest for each ORC. What the pharmacy encoded (RXE)
# counts for more than what was asked for (RXO).
format: 1

resources:
  patient:
    resources:
      prescription:
        each: $($type = 'RDE' or $orders) | then($PID | following('ORC'))
        let:
          orc: $ORC
          rxo: $ORC | following('RXO') | first
          rxe: $ORC | following('RXE') | first
          drug: $rxe.2 | default($rxo.1)
          number: $ORC-2.1 | then($ORC-2, $ORC-3)
          tq1s: $rxe | following('TQ1', 'ORC') | default($ORC | following('TQ1', 'RXE'))
          tq: $rxe.1 | default($ORC-7)
          state: $settings.order-status
        when: $type = 'RDE' or $rxo or $rxe
        profile: MedicationRequest
        # The drug that was asked for stays the same when the pharmacy gives another.
        key:
          - $patient
          - $number.2 | default($number.3, $sender, '-')
          - $number.1 | default($rxe.15, $ORC-9, $message-key)
          - $($unique-numbers and $number.1) | then('-', $rxo.1.1 | default($drug.1, $drug.2, '-'))
        same-key: number
        write: merge
        fill-only: {status: $(not $state)}
        set:
          identifier (placer): {block: ei, with: {ei: $ORC-2, type: PLAC}}
          identifier (filler): {block: ei, with: {ei: $ORC-3, type: FILL}}
          identifier (prescription): {type.text: Prescription number, value: $rxe.15}
          groupIdentifier: {block: ei, with: {ei: $ORC-4, type: PGN}}
          status: >-
            $($state = 'revoked')
            | then($($ORC-1 in ('CA', 'CR', 'OC') or $ORC-5 = 'CA') | then('cancelled', 'stopped'), $state)
            | default('unknown')
          intent: $rxe | then('order', 'original-order')
          priority: $tq1s.9 | default($tq.6) | lookup('hl7-0485')
          medicationCodeableConcept:
            first-of:
              - {block: cwe, with: {cwe: $drug}}
              - text: $rxo.6.2
          subject: $patient
          encounter: $encounter
          authoredOn: {when: $ORC-1 = 'NW', value: $ORC-9 | dateTime, on-error: warn}
          requester: $prescriber
          reasonCode: {each: $rxe.27 | default($rxo.20), block: cwe, with: {cwe: $.}}
          note: {block: notes, with: {notes: "$ORC | following('NTE', 'OBX')"}}
          note (components):
            each: $rxe | following('RXC', 'ORC') | default($ORC | following('RXC'))
            text: "$RXC-2.2 | default($RXC-2.1) | join(' ', $RXC-3, $RXC-4.1) | prefix('Component: ')"
          dosageInstruction:
            first-of:
              - {each: $tq1s, block: dosage, with: {tq1: $.}}
              - {block: dosage}
          dispenseRequest:
            on-error: warn
            numberOfRepeatsAllowed: $rxe.12 | default($rxo.13)
            quantity:
              block: quantity
              with:
                amount: $rxe.10 | default($rxo.11) | decimal
                unit: $rxe.10 | then($rxe.11, $rxo.12)
          substitution.allowedCodeableConcept: {block: cwe, with: {cwe: $rxo.9, table: HL70161}}
        resources:
          prescriber:
            each: $ORC-12 | default($rxe.13, $rxo.14) | first
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}

blocks:
  # One step of the current prescription's schedule.
  dosage:
    params: [tq1?]
    on-error: warn
    let:
      rxr: $rxe | following('RXR', 'ORC') | default($ORC | following('RXR')) | first
      least: $rxe | then($rxe.3, $rxo.2) | decimal
      most: $rxe | then($rxe.4, $rxo.3) | decimal
      unit: $rxe | then($rxe.5, $rxo.4)
    text: $tq1.11 | default($tq.8) | fullText
    additionalInstruction:
      - {each: $rxe.7 | default($rxo.7), block: cwe, with: {cwe: $.}}
      - text: $tq1.10 | default($tq.7)
    timing: {block: timing, with: {tq1: $tq1, tq: $tq}}
    site: {block: cwe, with: {cwe: $rxr.2, table: HL70163}}
    route: {block: route, with: {cwe: $rxr.1}}
    method: {block: cwe, with: {cwe: $rxr.4, table: HL70165}}
    doseAndRate:
      doseQuantity: {when: not $most, block: quantity, with: {amount: $least, unit: $unit}}
      doseRange:
        when: $most
        low: {block: quantity, with: {amount: $least, unit: $unit}}
        high: {block: quantity, with: {amount: $most, unit: $unit}}
      rateQuantity: {block: quantity, with: {amount: $rxe.23 | decimal, unit: $rxe.24}}
