# A clinical summary and its entries, whatever the source. The mapping that includes this gives
# each entry its `each` and the variables that it reads, and has a block `finding` for observations.
format: 1

settings:
  # The facility is added to it.
  document-system: 'urn:posta:cl:document:'
  # The clinical status of a diagnosis whose source states none, such as `active`. CL Core 1.8 needs one.
  diagnosis-status: ''

resources:
  document:
    profile: DocumentoCl
    key: identifier
    write: replace
    retires: [section]
    set:
      subject: {block: subject}
      author: $author
      # CL Core 1.8 tells its five sections apart by these codes.
      section (diagnoses):
        {block: section, with: {title: Diagnósticos, code: 11450-4, entries: $diagnosis}}
      section (medication):
        {block: section, with: {title: Medicamentos, code: 10160-0, entries: $medication}}
      section (allergies):
        {block: section, with: {title: Alergias y reacciones adversas, code: 48765-2, entries: $allergy}}
      section (pregnancy):
        {block: section, with: {title: Antecedentes de embarazo, code: 10162-6, entries: $pregnancy}}
      section (vital signs):
        {block: section, with: {title: Signos vitales, code: 8716-3, entries: $vital-sign}}
      section (results):
        {block: section, with: {title: Resultados, code: 30954-2, entries: $result}}
      # A document needs a section. As this one lists nothing, the earlier entries are retired.
      section (withdrawn):
        when: $withdrawn
        block: note
        with: {title: Documento anulado, lines: Este documento fue anulado en su sistema de origen.}

  diagnosis:
    when: not $withdrawn
    profile: CoreDiagnosticoCl
    key: [$document, $code | default($text)]
    display: $text | join(' · ', $code, $state, $detail)
    set:
      clinicalStatus: $state | default($settings.diagnosis-status) | lookup('clinical-status')
      code: {block: concept}
      subject: {block: subject}
      onsetDateTime: $time
      note.text: $detail

  medication:
    when: not $withdrawn
    profile: MedicationStatement
    key: [$document, "$code | join('|', $text, $detail, $time)"]
    display: $text | default($code) | join(' · ', $detail, $state)
    set:
      status: $state | lookup('medication-status') | default('unknown')
      medicationCodeableConcept: {block: concept}
      subject: {block: subject}
      effectiveDateTime: $time
      dosage.text: $detail

  allergy:
    when: not $withdrawn
    profile: AlergiaIntCL
    key: [$document, "$code | join('|', $text, $detail)"]
    display: $text | default($code) | join(' · ', $detail, $state)
    set:
      # FHIR needs a status, and HL7's own tables take a listed allergy to be active.
      clinicalStatus: $state | lookup('clinical-status') | default('active')
      code: {block: concept}
      patient: {block: subject}
      onsetDateTime: $time
      reaction.manifestation.text: $detail

  # The value is part of an observation's key, so that two readings never become one.
  pregnancy: &observation
    when: not $withdrawn
    profile: CoreObservacionCL
    key: [$document, "$code | join('|', $text, $time, $value)"]
    same-key: number
    display: $text | default($code) | suffix(':') | join(' ', $value, $unit) | join(' · ', $detail)
    set: {block: finding}
  vital-sign: *observation
  result: *observation

blocks:
  subject: {value: $patient}

  section:
    params: [title, code, entries]
    when: $entries
    title: $title
    code.coding: {system: 'http://loinc.org', code: $code}
    text: $entries
    entry: $entries

  note:
    params: [title, lines]
    title: $title
    code.coding: {system: 'http://loinc.org', code: 34109-9}
    text: $lines

  concept:
    coding: {when: $code, system: $system, code: $code}
    text: $text

guides:
  cl-core-1.8:
    resources:
      allergy: {profile: AllergyIntolerance}
      pregnancy: {profile: Observation}
      result: {profile: Observation}
      vital-sign: {profile: Observation}
