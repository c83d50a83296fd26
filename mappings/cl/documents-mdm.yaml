# Clinical summaries from MDM messages. cl/documents hands its HL7v2 to this mapping.
format: 1
source: hl7v2
accepts: [MDM]
guide: cl-core-1.9
include: [parts/clinical-message.yaml, parts/summary.yaml]

let:
  withdrawn: $trigger = 'T11' or $TXA-19 = 'CA'
  status: $withdrawn | then('entered-in-error', $TXA-17 | lookup('document-status'))
  content: $OBX | where($.5 and $.11 not in ('D', 'W', 'X') and not $withdrawn)
  files: $content | where($.2 in ('ED', 'RP'))
  # OBX-3 says which section a value is of. Only a coded value is a diagnosis, a medication or an
  # allergy: prose under those headings may as well deny one.
  coded: $content | where($.2 in ('CE', 'CWE', 'CNE') and ($.5.1 | default($.5.2)) and not $.5.2 | default($.5.1) | lookup('denial'))
  listed: $coded | where($.3.1 | lookup('section') in ('diagnosis', 'medication', 'allergy'))
  prose: >-
    $content | where($.2 in ('', 'TX', 'FT', 'ST') and not $.3.1 | lookup('vital-sign')
    or $.2 in ('CE', 'CWE', 'CNE') and $.5.2 | default($.5.1) | lookup('denial')
    and $.3.1 | lookup('section') in ('diagnosis', 'medication', 'allergy'))
  observed: >-
    $content | where($.2 not in ('ED', 'RP') and ($.2 not in ('', 'TX', 'FT', 'ST') or $.3.1 | lookup('vital-sign'))
    and not ($.2 in ('CE', 'CWE', 'CNE') and $.3.1 | lookup('section') in ('diagnosis', 'medication', 'allergy')))
  whole: $content or $withdrawn or $DG1-3 or $AL1-3

check:
  document-repeated:
    when: $TXA[2]
    reject: the message has a second TXA; give each document a message
  document-announced:
    when: $trigger in ('T01', 'T05', 'T09') and not $whole
    skip: the message only announces a document, and a summary needs its content

resources:
  author:
    each: $TXA-9 | default($TXA-5)
    profile: CorePrestadorCl
    write: create
    in-passing: true
    on-error: warn
    display: $.3 | join(' ', $.4, $.2)
    set: {block: doctor}
  signer:
    each: $TXA-22
    profile: CorePrestadorCl
    write: create
    in-passing: true
    on-error: warn
    display: $.3 | join(' ', $.4, $.2)
    set: {block: doctor}

  document:
    # A T03 or T07 changes the header of a document that is on the server, and leaves its content.
    fill-only: {section: $(not $whole), relatesTo: $(not $whole)}
    set:
      identifier: {block: document-number, with: {ei: $TXA-12}}
      status: $status
      type:
        coding:
          system: http://loinc.org
          code: $($TXA-2.3 = 'LN') | then($TXA-2.1, $TXA-2.1 | lookup('summary-type'))
        text: $TXA-2.2 | default($TXA-2.1)
      title: $TXA-25 | first | default($TXA-2.2, $TXA-2.1)
      date: $TXA-8 | last | default($TXA-6, $TXA-7, $TXA-4) | dateTime
      encounter: $encounter
      confidentiality: $TXA-18 | where($. in ('V', 'R', 'U'))
      attester: {each: $signer, mode: legal, party: $.}
      relatesTo:
        when: $TXA-13.1 and $TXA-13.1 != $TXA-12.1 and $trigger in ('T06', 'T10')
        code: $($trigger = 'T10') | then('replaces', 'appends')
        targetIdentifier: {block: document-number, with: {ei: $TXA-13}}
      section (notes):
        each: $prose | select($.3.2 | default($.3.1, 'Notas')) | distinct
        let: {heading: $.}
        block: note
        with:
          title: $heading
          lines: >-
            $prose | where($.3.2 | default($.3.1, 'Notas') = $heading)
            | select($($.2 in ('CE', 'CWE', 'CNE')) | then($.5.2 | default($.5.1), $.5 | fullText)
            | also($OBX | following('NTE') | fullText('3')))
      section (files):
        {block: section, with: {title: Adjuntos, code: 77599-9, entries: $attachment}}

  # Each repeat of OBX-5 is an entry. Some feeds add DG1 and AL1 segments, which MDM does not have.
  diagnosis:
    each: $listed | where($.3.1 | lookup('section') = 'diagnosis') | select($.5) | also($DG1 | select($.3))
    let: &listed
      system: $.3 | lookup('hl7-0396')
      code: $($system = 'http://hl7.org/fhir/sid/icd-10') | then($.1 | icd10, $.1)
      text: $.2
      state: ''
      time: ''
      item: $. | fullText
      detail: >-
        $listed | where($item in ($.5 | select($. | fullText))) | select($OBX | following('NTE') | fullText('3'))
        | also($AL1 | where($.3 | fullText = $item) | select($.5)) | join('; ')
  medication:
    each: $listed | where($.3.1 | lookup('section') = 'medication') | select($.5)
    let: *listed
  allergy:
    each: $listed | where($.3.1 | lookup('section') = 'allergy') | select($.5) | also($AL1 | select($.3) | where(not $.2 | default($.1) | lookup('denial')))
    let: *listed
  pregnancy:
    each: $observed | where($.3.1 | lookup('section') = 'pregnancy')
    let: &observed
      code: $OBX-3.1
      text: $OBX-3.2
      time: $OBX-14
      value: $($OBX-2 in ('CE', 'CWE', 'CNE')) | then($OBX-5.2 | default($OBX-5.1), $OBX-5 | fullText | replace('^', ' '))
      unit: $OBX-6.1
      detail: ''
  vital-sign:
    each: $observed | where($.3.1 | lookup('vital-sign') or $.3.1 = '8462-4')
    let: *observed
  result:
    each: $observed | where($.3.1 | lookup('section') != 'pregnancy' and not $.3.1 | lookup('vital-sign') and $.3.1 != '8462-4')
    let: *observed
  attachment:
    each: $files
    profile: DocumentReference
    key: [$document, $OBX-3.1 | default('file')]
    same-key: number
    display: $OBX-3.2 | default($OBX-3.1, 'Adjunto')
    set:
      status: current
      type: {block: cwe, with: {cwe: $OBX-3}}
      subject: $patient
      content: {each: $OBX-5, attachment: {block: attachment, with: {value: $., type: $OBX-2}}}

blocks:
  document-number:
    params: [ei]
    system: $ei.2 | default($sender, $settings.facility) | uriPart | prefix($settings.document-system)
    value: $ei.1 | localNumber

  finding:
    block: observation
    with: {time: $TXA-4}
    subject: $patient

guides:
  cl-core-1.8:
    resources:
      diagnosis:
        check:
          diagnosis-status-missing:
            when: $.1 | default($.2) and not $settings.diagnosis-status
            reject: >-
              CL Core 1.8 needs Condition.clinicalStatus, which MDM has no field for; if this feed
              lists present diagnoses only, set diagnosis-status=active
