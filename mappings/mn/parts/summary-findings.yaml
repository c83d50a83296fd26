# What was found and done at an outpatient visit.
# An entry has no number, so its key is all that its row says. A corrected row is a new entry, and
# the summary retires the old one.
format: 1

blocks:
  observed:
    status: final
    subject: $patient | default($known-patient)
    encounter: $encounter
    effectiveDateTime: $entry-date | dateTime | default($seen)
    note.text: $note

  # The unit stays as typed, and gets a code if the table has it.
  quantity:
    params: [amount, ucum]
    value: $amount | decimal
    unit: $unit | default($ucum)
    system: $ucum | then('http://unitsofmeasure.org')
    code: $ucum

resources:
  vital-sign:
    each: $entries | where($section | lookup('summary-entry') = 'vital-sign')
    let:
      sign: $item | default($code) | lookup('vital-sign')
      pressure: $sign = '85354-9'
      ucum: $unit | then($unit | lookup('unit'), $sign.usual)
    check:
      vital-sign-value:
        when: not $value or $pressure and not $value | matches('[0-9]{2,3} */ *[0-9]{1,3}')
        reject: a vital sign needs a number, and a blood pressure two, as in 120/80; correct the row
      vital-sign-unit:
        when: $sign and $ucum | default('none') not in ($sign.units | words)
        reject: the unit is missing, or is not one that FHIR allows for this vital sign; correct the row
    profile: Observation
    key: [$encounter, vital-sign, &line "$item | join(' ', $code, $value, $unit, $entry-date | dateTime) | join('; ', $note)"]
    display: *line
    set:
      block: observed
      category: vital-signs
      code:
        coding: {system: http://loinc.org, code: $sign}
        text: $item
      valueQuantity: {when: not $pressure, block: quantity, with: {amount: $value, ucum: $ucum}}
      component (systolic):
        when: $pressure
        code.coding: {system: http://loinc.org, code: 8480-6}
        valueQuantity: {block: quantity, with: {amount: "$value | extract('^([0-9]+)')", ucum: $ucum}}
      component (diastolic):
        when: $pressure
        code.coding: {system: http://loinc.org, code: 8462-4}
        valueQuantity: {block: quantity, with: {amount: "$value | extract('([0-9]+)$')", ucum: $ucum}}

  # The code is that of the guide's PhysicalExamNote.
  examination:
    each: $entries | where($section | lookup('summary-entry') = 'examination')
    profile: Observation
    key: [$encounter, examination, *line]
    display: *line
    set:
      block: observed
      category: exam
      code.coding: {system: http://loinc.org, code: 8713-0}
      valueString: "$code | join(' ', $item) | join(': ', $value | join(' ', $unit))"

  main-diagnosis:
    each: $entries | where($section | lookup('summary-entry') = 'main-diagnosis')
    profile: Condition
    key: [$encounter, $code | icd10 | default($item)]
    display: &diagnosis "$section | join(': ', $item | join(' ', $code, $value, $unit, $entry-date | dateTime)) | join('; ', $note)"
    set: {block: condition, category: encounter-diagnosis}

  diagnosis:
    each: $entries | where($section | lookup('summary-entry') = 'diagnosis')
    profile: Condition
    key: [$encounter, $code | icd10 | default($item)]
    display: *diagnosis
    set: {block: condition, category: encounter-diagnosis}

  procedure:
    each: $entries | where($section | lookup('summary-entry') = 'procedure')
    profile: Procedure
    key: [$encounter, procedure, *line]
    display: *line
    set:
      block: about
      status: completed
      code: {block: concept}
      performedDateTime: $entry-date | dateTime
      outcome.text: $value | join(' ', $unit)
      note.text: $note

  imaging:
    each: $entries | where($section | lookup('summary-entry') = 'imaging')
    profile: DiagnosticReport
    key: [$encounter, imaging, *line]
    display: *line
    set:
      block: about
      status: final
      category: v2-0074#RAD
      code: {block: concept}
      effectiveDateTime: $entry-date | dateTime
      conclusion: $value | join(' ', $unit) | join('; ', $note)

  lab-result:
    each: $entries | where($section | lookup('summary-entry') = 'lab-result')
    let:
      numeric: $value | matches('([<>]=?)? *-?[0-9]+([.,][0-9]+)*')
    check:
      result-missing: {when: not $value, reject: "a laboratory test has no result; give one, or list the test as a referral"}
    profile: Observation
    key: [$encounter, lab-result, *line]
    display: *line
    set:
      block: observed
      category: laboratory
      code: {block: concept}
      valueQuantity:
        when: $numeric
        block: quantity
        with: {amount: "$value | extract('^[<>= ]*(.*)')", ucum: $unit | lookup('unit')}
        comparator: $value | extract('^[<>]=?')
      valueString: {when: not $numeric, value: "$value | join(' ', $unit)"}
    resources:
      # The section lists reports, and the rows do not say which results came together.
      lab-report:
        profile: DiagnosticReport
        key: [$lab-result]
        display: *line
        set:
          block: about
          status: final
          category: v2-0074#LAB
          code: {block: concept}
          effectiveDateTime: $entry-date | dateTime | default($seen)
          result: $lab-result
