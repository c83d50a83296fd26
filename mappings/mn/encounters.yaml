# An outpatient log, one visit a row. Import the patients first, and set facility unless the file
# has a column for it.
format: 1
source: table
guide: mn-hdit-1.0
include: [blocks.yaml]

columns:
  visit: {aliases: [Үзлэгийн дугаар], required: true}
  facility: [Байгууллагын код, Эмнэлгийн код]
  date: [Огноо, Үзлэгийн огноо]
  time: [Цаг]
  register: {aliases: [Регистрийн дугаар, Регистр, РД], required: true}
  doctor-register: [Эмчийн регистр, Эмчийн регистрийн дугаар]
  doctor-name: [Эмчийн нэр]
  kind: [Үзлэгийн төрөл]
  outcome: [Үзлэгийн үр дүн]
  main-diagnosis: [Үндсэн онош, Үндсэн онош /ӨОУА-10/, Онош]

let:
  code: $main-diagnosis | icd10

resources:
  # These two are only referred to. Without its patient a row is rejected.
  patient:
    profile: mng-core-patient
    write: never
    set:
      identifier: {block: register-number, with: {number: $register}}
  doctor:
    profile: mng-core-practitioner
    write: never
    in-passing: true
    display: $doctor-name
    set:
      identifier: {block: register-number, with: {number: $doctor-register}}

  encounter:
    profile: mng-encounter-outpatient
    key: identifier
    write: merge
    retires: [diagnosis]
    set:
      identifier:
        block: local-number
        with: {number: $visit, facility: $facility | localNumber, system: $settings.visit-system}
      status: finished
      class: AMB
      type.text: $kind
      outpatient-encounter-visit-type.value.text: $kind
      outpatient-encounter-outcome.value.text: $outcome
      subject: $patient
      participant.individual: $doctor
      period.start: $date | dateTime($time)
      diagnosis: {condition: $diagnosis, rank: 1}

  # A diagnosis has no number of its own, so its key comes from its encounter's.
  diagnosis:
    when: $code
    profile: Condition
    key: [$encounter, $code]
    set: {block: diagnosis, with: {code: $code}}
