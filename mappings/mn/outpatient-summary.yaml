# The summary of an outpatient visit. Each row is one entry, and the rows of a visit are one record.
# docs/mongolia.md says what the columns hold in each section.
format: 1
source: table
guide: mn-hdit-1.0
# For the patient's columns and rules.
extends: mn/patients
include: [parts/summary-history.yaml, parts/summary-findings.yaml, parts/summary-plan.yaml]

group-by: [facility, visit]

columns:
  visit: {aliases: [Үзлэгийн дугаар, Visit number, Visit ID, Encounter, Encounter ID], required: true}
  facility: [Байгууллагын код, Эмнэлгийн код, Facility code, Hospital code]
  facility-name: [Байгууллагын нэр, Эмнэлгийн нэр, Hospital name]
  date: {aliases: [Огноо, Үзлэгийн огноо, Visit date], required: true}
  time: [Цаг, Үзлэгийн цаг, Visit time]
  kind: [Үзлэгийн төрөл, Visit type]
  outcome: [Үзлэгийн үр дүн, Visit outcome]
  doctor-register: {aliases: [Эмчийн регистр, Эмчийн регистрийн дугаар, Эмчийн РД, Doctor register number, Doctor ID], required: true}
  doctor-name: [Эмчийн нэр, Эмч, Doctor]
  doctor-role: [Эмчийн албан тушаал, Албан тушаал, Role]
  doctor-specialty: [Эмчийн мэргэжил, Мэргэжил, Specialty]
  given: {required: false}
  # These belong to the row.
  section: {aliases: [Хэсэг, Бүлэг, Бичлэгийн төрөл, Entry type], required: true}
  item: [Агуулга, Нэршил, Үзүүлэлт, Description, Text]
  code: [Код, ӨОУА-10, Entry code]
  code-system: [Кодын систем, Ангилал, Coding system]
  value: [Утга, Хариу, Тун, Result, Dose]
  unit: [Нэгж, Хэмжих нэгж, Units]
  note: [Тайлбар, Тэмдэглэл, Notes, Comment]
  entry-date: [Бичлэгийн огноо, Item date]

let:
  site: $facility | localNumber | default($settings.facility)
  seen: $date | dateTime($time)
  # A name alone is too little for the profile. It then only labels the references.
  described: $given and $aimag
  filled: $rows | where($item or $code or $value or $unit or $note or $entry-date)
  placed: $filled | where($section | lookup('summary-entry'))
  # "Allergy: none" must not become an allergy to "none".
  denials: $placed | where($item | lookup('denial') and not ($code or $value))
  entries: $placed | where($code or $value or not $item | lookup('denial'))

check:
  section-missing:
    when: $filled | where(not $section)
    reject: a row has an entry and no section; fill in the column section (Хэсэг)
  item-missing:
    when: $filled | where(not $item and not $code)
    reject: a row does not say what its entry is; fill in the column item (Агуулга) or code (Код)
  entry-denied:
    when: $entries | where($value | lookup('denial') = 'nilknown' and not $section | lookup('summary-entry').answers)
    reject: a row names an entry and the column value (Утга) denies it; remove the row, or empty the value if the entry holds
  patient-not-written:
    when: not $described and ($sex or $born or $phone or $address or $nationality)
    warn: the patient is only referred to, since the given name or the aimag is missing; send both, or use mn/patients
  anamnesis-missing:
    when: not $placed | where($section | lookup('summary-entry').part = 'anamnesis')
    reject: Composition.section:anamnesis is required by mng-outpatient-care-summary; add a row with Анамнез in the column section (Хэсэг)
  author-missing:
    when: not $doctor-register
    reject: Composition.author is required by mng-outpatient-care-summary; give the doctor's register number

blocks:
  about:
    subject: $patient | default($known-patient)
    encounter: $encounter

  # The row's code and item. A code is of no use without its system, so it then stays in the text.
  concept:
    let:
      system: $code-system | matches('(https?|urn):.+') | then($code-system, $code-system | lookup('code-system'))
    coding: {when: $system and $code, system: $system, code: $code}
    text: $system | then($item, $code | join(' ', $item))

  # The code of an illness is always ICD-10.
  illness:
    coding: {system: http://hl7.org/fhir/sid/icd-10, code: $code | icd10}
    text: $item

  condition:
    block: about
    code: {block: illness}
    onsetDateTime: $entry-date | dateTime
    note.text: $value | join(' ', $unit) | join('; ', $note)

  # Each entry tells the narrative its display.
  section:
    params: [part, listed]
    let:
      denied: $denials | where($section | lookup('summary-entry').part = $part)
    text: [$listed, {each: $denied, value: "$section | join(': ', $item, $note)"}]
    entry: $listed
    emptyReason: {each: $denied | first, when: not $listed, value: $item | lookup('denial')}

resources:
  # The registry knows the patient better than an old visit does.
  patient: {when: $described, write: create, display: "$parent | join(' ', $given)"}
  known-patient:
    when: not $described
    profile: mng-core-patient
    write: never
    display: $parent | join(' ', $given)
    set:
      identifier: {block: register-number, with: {number: $register}}

  doctor:
    profile: mng-core-practitioner
    write: never
    in-passing: true
    display: $doctor-name
    set:
      identifier: {block: register-number, with: {number: $doctor-register}}

  # One for each doctor, facility and post, whatever the visit.
  author:
    profile: PractitionerRole
    key: [$doctor, "$('role' | join('|', $site, $doctor-role | lower))"]
    write: merge
    display: $doctor-name
    set:
      practitioner: $doctor
      organization.display: $facility-name
      code.text: $doctor-role
      specialty.text: $doctor-specialty

  # The visit and its diagnoses have the keys that mn/encounters gives them.
  encounter:
    profile: mng-encounter-outpatient
    key: identifier
    write: merge
    retires: [diagnosis]
    set:
      identifier:
        block: local-number
        with: {number: $visit, facility: $site, system: $settings.visit-system}
      status: finished
      class: AMB
      type.text: $kind
      outpatient-encounter-visit-type.value.text: $kind
      outpatient-encounter-outcome.value.text: $outcome
      subject: $patient | default($known-patient)
      participant.individual: $doctor
      period.start: $seen
      diagnosis:
        - {each: $main-diagnosis, condition: $., rank: 1}
        - {each: $diagnosis, condition: $.}

  summary:
    profile: mng-outpatient-care-summary
    key: [$encounter]
    retires: [section]
    set:
      block: about
      status: final
      type.coding: {system: http://loinc.org, code: 34108-1}
      title: Outpatient care summary / Амбулаторийн үзлэгийн хураангуй
      date: $seen
      author: $author
      section:anamnesis:
        block: section
        with: {part: anamnesis, listed: $anamnesis}
        section:female-reproductive-system-anamnesis: {block: section, with: {part: reproductive, listed: $reproductive}}
        section:epidemiological-anamnesis: {block: section, with: {part: epidemiological, listed: $epidemiological}}
      # No other section takes a Condition, so the visit's own diagnoses are here too.
      section:medical-history:
        block: section
        with: {part: illness, listed: "$main-diagnosis | also($diagnosis, $past-illness)"}
      section:social-history: {block: section, with: {part: habit, listed: $habit}}
      section:family-history: {block: section, with: {part: family, listed: $family-illness}}
      section:medical-devices: {block: section, with: {part: device, listed: $device-use}}
      section:medication-history: {block: section, with: {part: medication, listed: $medication}}
      section:allergy-adverse-reaction: {block: section, with: {part: allergy, listed: $allergy}}
      section:vital-signs: {block: section, with: {part: vital-sign, listed: $vital-sign}}
      section:progress-note: {block: section, with: {part: examination, listed: $examination}}
      section:diagnostic-tests: {block: section, with: {part: referral, listed: $referral}}
      section:surgery: {block: section, with: {part: procedure, listed: $procedure}}
      section:imaging-test-study: {block: section, with: {part: imaging, listed: $imaging}}
      section:laboratory-test-study: {block: section, with: {part: lab, listed: $lab-report}}
      section:prescription: {block: section, with: {part: prescription, listed: $prescription}}
      section:other-documentation: {block: section, with: {part: attachment, listed: $attachment}}
