# What an RXA becomes, in any guide. Include r4/blocks.yaml and observation-blocks.yaml with it.
format: 1

blocks:
  route:
    params: [cwe]
    block: cwe-translated
    with: {cwe: $cwe, table: HL70162, row: $cwe.1 | lookup('hl7-0162')}

  # All that the current RXA, its ORC and its RXR say, but for the patient, visit and performers.
  immunization:
    let:
      orc: $RXA | preceding('ORC', 'RXA')
      rxr: $RXA | following('RXR', 'ORC')
      source: $RXA-9 | where($.3 in ('', 'NIP001') and $.1 | matches('0[0-8]')) | first
    identifier (placer): {block: ei, with: {ei: $orc.2, type: PLAC}}
    identifier (filler): {block: ei, with: {ei: $orc.3, type: FILL}}
    status: $($RXA-21 = 'D') | then('entered-in-error', $RXA-20 | lookup('hl7-0322') | default('completed'))
    statusReason: {block: cwe, with: {cwe: $RXA-18 | first}}
    vaccineCode: {block: cwe, with: {cwe: $RXA-5}}
    occurrenceDateTime: $RXA-3 | dateTime
    recorded: {value: '$RXA-22 | default($orc.9) | dateTime', on-error: warn}
    primarySource: $source | then($source.1 = '00')
    reportOrigin: {when: $source.1 != '00', block: cwe, with: {cwe: $source}}
    location.display: $RXA-27.1 | default($RXA-27.4, $RXA-11.4, $RXA-11.1)
    manufacturer:
      identifier: {when: $RXA-17.3 = 'MVX', system: http://hl7.org/fhir/sid/mvx, value: $RXA-17.1}
      display: $RXA-17.2 | default($RXA-17.1)
    lotNumber: $RXA-15 | join(', ')
    expirationDate: {value: $RXA-16 | date, on-error: warn}
    site: {block: cwe, with: {cwe: $rxr.2, table: HL70163}}
    route: {block: route, with: {cwe: $rxr.1}}
    # 999 says that the amount is unknown.
    doseQuantity:
      on-error: warn
      block: quantity
      with: {amount: "$RXA-6 | where($. != '999') | decimal", unit: $RXA-7}
    isSubpotent: $($RXA-20 = 'PA') | then('true')
    reasonCode: {each: $RXA-19, block: cwe, with: {cwe: $.}}
    note: {each: $RXA-9, when: $.1 != $source.1 or not $.1, text: $.2 | default($.1)}
