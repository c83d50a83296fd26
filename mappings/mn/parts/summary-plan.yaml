# What an outpatient visit orders and attaches. The rows do not say what became of an order.
# An entry has no number, so its key is all that its row says. A corrected row is a new entry, and
# the summary retires the old one.
format: 1

resources:
  referral:
    each: $entries | where($section | lookup('summary-entry') = 'referral')
    profile: ServiceRequest
    key: [$encounter, referral, &line "$item | join(' ', $code, $value, $unit, $entry-date | dateTime) | join('; ', $note)"]
    display: *line
    set:
      block: about
      status: unknown
      intent: order
      code: {block: concept}
      occurrenceDateTime: $entry-date | dateTime
      authoredOn: $seen
      requester: $author
      note.text: $value | join(' ', $unit) | join('; ', $note)

  prescription:
    each: $entries | where($section | lookup('summary-entry') = 'prescription')
    profile: MedicationRequest
    key: [$encounter, prescription, *line]
    display: *line
    set:
      block: about
      status: unknown
      intent: order
      medicationCodeableConcept: {block: concept}
      authoredOn: $entry-date | dateTime | default($seen)
      requester: $author
      dosageInstruction.text: $value | join(' ', $unit)
      note.text: $note

  attachment:
    each: $entries | where($section | lookup('summary-entry') = 'attachment')
    profile: DocumentReference
    key: [$encounter, attachment, *line]
    display: *line
    set:
      status: current
      subject: $patient | default($known-patient)
      description: $note
      content.attachment:
        title: $code | join(' ', $item)
        url: $value
        creation: $entry-date | dateTime
      context.encounter: $encounter
