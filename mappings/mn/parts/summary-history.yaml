# What the patient brings to an outpatient visit.
# An entry has no number, so its key is all that its row says. A corrected row is a new entry, and
# the summary retires the old one.
format: 1

blocks:
  # A question and its answer, or free text under the row's section.
  statement:
    status: final
    code: {first-of: [{when: $value, block: concept}, {text: $section}]}
    valueString: $value | then($value | join(' ', $unit), $code | join(' ', $item))
    subject: $patient | default($known-patient)
    encounter: $encounter
    effectiveDateTime: $entry-date | dateTime | default($seen)
    note.text: $note

resources:
  anamnesis:
    each: $entries | where($section | lookup('summary-entry') = 'anamnesis')
    profile: Observation
    key: [$encounter, anamnesis, &line "$item | join(' ', $code, $value, $unit, $entry-date | dateTime) | join('; ', $note)"]
    display: *line
    set:
      block: statement

  reproductive:
    each: $entries | where($section | lookup('summary-entry') = 'reproductive')
    profile: Observation
    key: [$encounter, reproductive, *line]
    display: *line
    set:
      block: statement

  epidemiological:
    each: $entries | where($section | lookup('summary-entry') = 'epidemiological')
    profile: Observation
    key: [$encounter, epidemiological, *line]
    display: *line
    set:
      block: statement

  habit:
    each: $entries | where($section | lookup('summary-entry') = 'habit')
    profile: Observation
    key: [$encounter, habit, *line]
    display: *line
    set:
      block: statement
      category: social-history

  past-illness:
    each: $entries | where($section | lookup('summary-entry') = 'past-illness')
    profile: Condition
    key: [$encounter, past-illness, *line]
    display: "$section | join(': ', $item | join(' ', $code, $value, $unit, $entry-date | dateTime)) | join('; ', $note)"
    set: {block: condition, category: problem-list-item}

  family-illness:
    each: $entries | where($section | lookup('summary-entry') = 'family-illness')
    profile: FamilyMemberHistory
    key: [$encounter, family-illness, *line]
    display: *line
    set:
      status: partial
      patient: $patient | default($known-patient)
      date: $entry-date | dateTime
      relationship.text: $value
      condition.code: {block: illness}
      note.text: $note

  device:
    each: $entries | where($section | lookup('summary-entry') = 'device')
    profile: Device
    key: [$encounter, device, *line]
    display: *line
    set:
      type: {block: concept}
      serialNumber: $value
    resources:
      device-use:
        profile: DeviceUseStatement
        key: [$device]
        display: *line
        set:
          status: active
          subject: $patient | default($known-patient)
          device: $device
          timingDateTime: $entry-date | dateTime
          recordedOn: $seen
          note.text: $note

  medication:
    each: $entries | where($section | lookup('summary-entry') = 'medication')
    profile: MedicationStatement
    key: [$encounter, medication, *line]
    display: *line
    set:
      status: active
      medicationCodeableConcept: {block: concept}
      subject: $patient | default($known-patient)
      context: $encounter
      effectiveDateTime: $entry-date | dateTime
      dateAsserted: $seen
      dosage.text: $value | join(' ', $unit)
      note.text: $note

  allergy:
    each: $entries | where($section | lookup('summary-entry') = 'allergy')
    profile: AllergyIntolerance
    key: [$encounter, allergy, *line]
    display: *line
    set:
      clinicalStatus: active
      code: {block: concept}
      patient: $patient | default($known-patient)
      encounter: $encounter
      onsetDateTime: $entry-date | dateTime
      recordedDate: $seen
      reaction.manifestation.text: $value
      note.text: $note
