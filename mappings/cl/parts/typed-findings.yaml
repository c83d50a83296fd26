# The observations of cl/documents, whose values people typed.
format: 1
include: [measure.yaml]

blocks:
  finding:
    let:
      # Not a date, such as 14.03.2024.
      number: $value | matches('[-+]?\d[\d.,]*') and not $value | matches('\d\d?\.\d\d?\.\d+')
    status: $ESTADO | lookup('document-status') | default('final')
    code: {block: concept}
    subject: $subject
    effectiveDateTime: $time
    valueQuantity: {when: $number, block: measure, with: {amount: $value | decimal, unit: $unit}}
    valueString: {when: $value and not $number, value: "$value | join(' ', $unit)"}
    note.text: $detail

  # FHIR has a rule for each usual vital sign: its LOINC code, a UCUM unit and a time.
  vital-sign:
    status: $ESTADO | lookup('document-status') | default('final')
    category: vital-signs
    code:
      coding:
        - {system: 'http://loinc.org', code: "$pressure | then('85354-9', $sign)"}
        - {when: $code and $code != $sign, system: $system, code: $code}
      text: $text
    subject: $subject
    effectiveDateTime: $time
    valueQuantity: {when: $value and not $pressure, block: measure, with: {amount: $value | decimal, unit: $unit}}
    component:
      - when: $paired
        code.coding: {system: 'http://loinc.org', code: 8480-6}
        valueQuantity: {block: measure, with: {amount: $value | extract('^\d+'), unit: $unit}}
      - when: $paired
        code.coding: {system: 'http://loinc.org', code: 8462-4}
        valueQuantity: {block: measure, with: {amount: $value | extract('\d+$'), unit: $unit}}
    note.text: $detail
