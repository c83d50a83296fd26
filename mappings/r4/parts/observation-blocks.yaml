# What an OBX becomes, in any guide. Include r4/blocks.yaml with it.
format: 1

blocks:
  # The unit is a CWE. It gets a code only where the sender names the system: G/L is valid UCUM, for
  # gauss per litre. `ucum` is a code that the caller knows by other means.
  quantity:
    params: [amount, unit, ucum?]
    when: $amount
    let:
      declared: $ucum | default($($unit.3 | upper = 'UCUM') | then($unit.1) | ucum)
      snomed: $($unit.3 | upper = 'SCT' and not $declared) | then($unit.1)
    value: $amount
    unit: $unit.2 | default($unit.1)
    system: $declared | then('http://unitsofmeasure.org', $snomed | then('http://snomed.info/sct'))
    code: $declared | default($snomed)

  # An ED, which holds the data, or an RP, which points at it.
  attachment:
    params: [value, type]
    on-error: warn
    let:
      pointer: $($type = 'RP')
      subtype: $pointer | then($value.4 | default($value.3), $value.3)
      media: >-
        $subtype | extract('^[\w.+-]+/[\w.+-]+$') | lower
        | default($subtype | lookup('media-type'), $value.2 | lookup('media-type'))
      data: $(not $pointer) | then($value.5) | base64($value.4)
    contentType: $media | default($data | then('application/octet-stream'))
    data: $data
    url: $pointer | then($value.1) | replace(' ', '%20')

  # The value[x] of an Observation or a component. What fits no other type is kept as text.
  obx-value:
    params: [value, type, unit, ucum?]
    let:
      text: $value | fullText
      # Senders put <0.5 in an NM, and leave the ^ out of an SN.
      digits: >-
        $($type in ('NM', 'SN')) | then($text) | extract('^(?:[<>]=?|=)?\s*\^?\s*([-+.,\d]+)\^*$')
      amount:
        value: $digits | number | default($($settings.decimal-mark = 'comma') | then($digits) | decimal)
        on-error: warn
      measure: $($type = 'CP') | then($value.1, $($type in ('CQ', 'MO')) | then($value))
      size: $measure.1 | number
      from: $($type = 'NR') | then($value.1, $($type = 'SN') | then($value.2)) | number
      to: $($type = 'NR') | then($value.2, $($type = 'SN') | then($value.4)) | number
      range: >-
        $($type = 'NR' and ($from or not $value.1) and ($to or not $value.2) and not $from > $to
        or $value.3 = '-' and $value.1 in ('', '=') and $from <= $to)
      ratio: $($type = 'SN' and $value.3 in (':', '/') and $value.1 != '<>' and $from and $to)
      comparator: $text | extract('^([<>]=?)')
      coded: $($type in ('CE', 'CWE', 'CNE', 'CF', 'ID', 'IS'))
      moment: {value: "$($type in ('DT', 'DTM', 'TS')) | then($value) | dateTime", on-error: warn}
      clock: {value: "$($type = 'TM') | then($value) | time", on-error: warn}
      array: {value: "$($type in ('NA', 'MA')) | then($text) | samples", on-error: warn}
    valueQuantity:
      - block: quantity
        with: {amount: $amount, unit: $unit, ucum: $ucum}
        comparator: $comparator
      - block: quantity
        with: {amount: $size, unit: $measure.2 | default($unit)}
    valueRange:
      when: $range
      low: {block: quantity, with: {amount: $from, unit: $unit}}
      high: {block: quantity, with: {amount: $to, unit: $unit}}
    valueRatio:
      when: $ratio
      numerator: {block: quantity, with: {amount: $from, unit: $unit}, comparator: $comparator}
      denominator: {block: quantity, with: {amount: $to, unit: $unit}}
    valueCodeableConcept: {when: $coded, block: cwe, with: {cwe: $value}}
    valueDateTime: $moment
    valueTime: $clock
    valuePeriod: {when: $type = 'DR', block: dr, with: {start: $value.1, end: $value.2}}
    valueSampledData:
      when: $array
      # The numbers are the values themselves. An OBX does not say how far apart they were taken.
      origin: {block: quantity, with: {amount: '0', unit: $unit}}
      period.data-absent-reason: unknown
      dimensions: $array.dimensions
      data: $array.data
    valueString:
      when: >-
        $text and not ($amount or $size or $range or $ratio or $coded or $moment or $clock or $array)
        and $type not in ('DR', 'ED', 'RP')
      check:
        value-not-numeric:
          when: $type in ('NM', 'NR', 'CQ', 'MO', 'CP')
          warn: the value is not the number that OBX-2 announces, so it is kept as text
      first-of:
        - {when: "$type in ('XPN', 'PN')", value: "$value.5 | join(' ', $value.2, $value.3, $value.1, $value.4)"}
        - {when: "$type in ('XAD', 'AD')", value: "$value.1 | join(', ', $value.2, $value.3, $value.4, $value.5, $value.6)"}
        - {when: $type = 'VR', value: "$value.1 | join('-', $value.2)"}
        - {when: $type = 'SN', value: "$text | replace('^', ' ') | join(' ', $unit.1) | squeeze"}
        - {when: $type = 'NM', value: "$text | join(' ', $unit.1)"}
        - $text

  # The NTEs of one segment, each a note.
  notes:
    params: [notes]
    each: $notes
    when: $.3 | fullText
    text: $.3 | fullText
    authorString: $.5.3 | join(' ', $.5.2)
    time: {value: $.6 | dateTime, on-error: warn}

  # All that the current OBX says, but for its patient, visit and performers. `time` stands in for OBX-14.
  observation:
    params: [time?]
    let:
      obx: $OBX
      kind: $OBX-2 | upper
      taken: $OBX-14 | default($time) | dateTime
      # Repeats of text are its lines, and those of an array its rows. Any others become components.
      several: $OBX-5 | count > 1 and $kind not in ('', 'ST', 'TX', 'FT', 'NA', 'MA', 'ED', 'RP')
      # FHIR holds a vital sign to a profile, which wants a day, a number and one of a few units.
      standard: >-
        $($OBX-3.3 | upper in ('LN', 'LOINC', 'SCT', 'SNOMED', 'HTTP://LOINC.ORG')) | then($OBX-3.1)
        | also($($OBX-3.6 | upper in ('LN', 'LOINC', 'SCT', 'SNOMED', 'HTTP://LOINC.ORG')) | then($OBX-3.4))
      sign: $standard | lookup('vital-sign') | first
      sign-unit: $sign | join(' ', $OBX-6.1 | default($OBX-6.2)) | lookup('vital-sign-unit')
      pressure: $sign in ('85354-9', '8480-6')
      reading: $sign | then($OBX-5) | fullText | replace('^', ' ')
      fits: >-
        $sign and $sign != 'other' and $taken | matches('.{10,}') and (not $reading or $sign-unit and
        ($sign = '85354-9' and $reading | matches(' *\d+ */ *\d+ *')
        or $sign != '85354-9' and $kind in ('NM', 'SN') and $reading | matches('=? *\d+(\.\d+)? *')))
      panel: $fits and $pressure
      # The profile has no place for a systolic pressure alone.
      diastolic: >-
        $OBX | preceding('OBR') | default($OBX | preceding('PID')) | following('OBX')
        | where($.3.1 = '8462-4' and $.14 = $obx.14 and $.6 = $obx.6 and $.11 not in ('D', 'W', 'X'))
      upper: $reading | extract('^[ =]*([\d.]+)') | number
      lower: >-
        $($sign = '85354-9') | then($reading | extract('/ *(\d+)'), $($diastolic | count = 1) | then($diastolic.5))
        | number
    block: obx-value
    with:
      value: $(not $several and not $panel) | then($OBX-5)
      type: $(not $several) | then($kind)
      unit: $OBX-6
      ucum: $fits | then($sign-unit)
    identifier: {block: ei, with: {ei: $OBX-21, type: FILL}}
    status: $OBX-11 | lookup('hl7-0085') | default('unknown')
    category (vital): {when: $fits, value: vital-signs}
    code:
      first-of:
        - when: $panel and $sign = '8480-6'
          coding: {system: http://loinc.org, code: 85354-9}
          text: Blood pressure
        - when: $sign and not $fits
          check:
            vital-sign-unfit:
              when: $sign
              warn: >-
                FHIR's profile for this vital sign needs a date, one number and a usual unit, so its
                code is written as a local one; send those in OBX-14, OBX-5 and OBX-6
          coding:
            - {block: coding, with: {code: $OBX-3.1, display: $OBX-3.2}}
            - {block: coding, with: {code: $OBX-3.4, display: $OBX-3.5}}
          text: $OBX-3.9 | default($OBX-3.2)
        - block: cwe
          with: {cwe: $OBX-3}
          coding (vital): {when: $sign and $sign not in ($standard), system: http://loinc.org, code: $sign}
        - check:
            observation-unnamed:
              when: not $OBX-3
              warn: the OBX does not say what was observed; send a code in OBX-3
          data-absent-reason: unknown
    effectiveDateTime: $taken
    # R4 has no valueAttachment. HL7's tables name this extension for it.
    extension (attachment):
      each: $($kind in ('ED', 'RP')) | then($OBX-5)
      url: https://hl7.org/fhir/5.0/StructureDefinition/extension-Observation.valueAttachment
      valueAttachment: {block: attachment, with: {value: $., type: $kind}}
    dataAbsentReason:
      when: not $OBX-5 and ($fits or $OBX-11 in ('N', 'X'))
      value: $($OBX-11 = 'N') | then('not-asked', $($OBX-11 = 'X') | then('not-performed', 'unknown'))
    interpretation:
      each: $OBX-8
      first-of:
        - when: $.3 in ('', 'HL70078')
          value: $.1 | lookup('hl7-0078')
        - {block: cwe, with: {cwe: $.}}
    note:
      block: notes
      with: {notes: "$OBX | following('NTE', 'OBR', 'ORC', 'SPM', 'TXA', 'PV1', 'RGS', 'RXA')"}
    bodySite: {block: cwe, with: {cwe: $OBX-20 | first, table: HL70163}}
    method: {block: cwe, with: {cwe: $OBX-17 | first}}
    device.identifier: {block: ei, with: {ei: $OBX-18 | first, type: SNO}}
    referenceRange.text: $OBX-7 | fullText
    component (repeats):
      each: $several | then($OBX-5)
      block: obx-value
      with: {value: $., type: $kind, unit: $OBX-6}
      code: {block: cwe, with: {cwe: $OBX-3}}
    component (systolic):
      when: $panel
      block: pressure
      with: {loinc: 8480-6, amount: $upper}
      code.text: $($sign = '8480-6') | then($OBX-3.2 | default($OBX-3.1), 'Systolic blood pressure')
    component (diastolic): {when: $panel, block: pressure, with: {loinc: 8462-4, amount: $lower}}

  pressure:
    params: [loinc, amount]
    code.coding: {system: http://loinc.org, code: $loinc}
    valueQuantity: {value: $amount, unit: mmHg, system: http://unitsofmeasure.org, code: 'mm[Hg]'}
    dataAbsentReason: {when: not $amount, value: unknown}
