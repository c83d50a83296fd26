# Made-up patients.
settings: {zone: UTC}
records:
  # An admission with every segment that is read.
  1:
    Patient.identifier.system: ['urn:oid:2.999.1.1', 'urn:posta:v2:NORTH:SS']
    Patient.name.select(use | family | given | prefix | suffix): [official, Sample, Ada, Mae, Ms, Jr]
    Patient.birthDate: 1980-03-24
    Patient.birthDate.extension.value: '1980-03-24T15:30:00+00:00'
    Patient.gender: female
    Patient.address.select(use | line | district): [home, 1 Test Road, Flat 2, Sangamon]
    Patient.telecom.select(system + ' ' + use + ' ' + value): [phone home +1 217 5550100, email home ada@posta.test, phone mobile 217 5550101]
    Patient.communication.language.coding.code: es
    Patient.maritalStatus.coding.display: Married
    Patient.multipleBirth: 2
    Patient.deceased: false
    Patient.generalPractitioner.display: [Elm Practice, Fay Family]
    RelatedPerson.relationship.coding.code: [SPS, C]
    Encounter.identifier.system: urn:posta:v2:NORTH:VN
    Encounter.select(status | class.code | priority.coding.code): [in-progress, IMP, UR]
    Encounter.participant.select(type.coding.code + ' ' + individual.display): [ATND Hal Healer, REF Ned Nameonly, ADM Hal Healer]
    Encounter.location.status: [active, completed]
    Practitioner.identifier.value: [D9, D1, D2]
    Location.physicalType.coding.code: [bd, wa]
    Condition.code.coding.select(system | code): ['http://hl7.org/fhir/sid/icd-10', K35.8]
    AllergyIntolerance.select(category | criticality | reaction.severity | reaction.manifestation.text): [medication, high, severe, Hives, Wheeze]
    Procedure.select(code.coding.system | performer.actor.display): ['http://snomed.info/sct', Cy Cutter]
    Coverage.select(payor.display | subscriberId | relationship.coding.code | class.value): [Madeup Mutual, P55, spouse, G7, GOLD]
    Organization.name: [Elm Practice, Madeup Mutual, Acme Works]
  # Bad optional values are left out, and codes that their systems lack stay.
  11:
    Patient.birthDate | Patient.gender | Encounter.period.end: []
    Encounter.type.coding.select(system | code | display): ['urn:posta:v2:codes:NORTH:HL70007', ZZ, Odd]
    Condition.code.coding.system: urn:posta:v2:codes:NORTH:99DX
    Encounter.class.code: Z
  # An A60 withdraws an allergy.
  15:
    AllergyIntolerance.verificationStatus.coding.code: entered-in-error
    AllergyIntolerance.clinicalStatus: []
  # A visit with no number is known by its patient and its start.
  18:
    Encounter.select(identifier.value | status): ['100@2024-03-10T11:30:00+00:00', finished]
  # Any other type gives its patient and visit.
  21:
    Encounter.select(status | class.code): [planned, PRENC]
  # A training message.
  24:
    Patient.active: true
  # Deleted fields leave a valid visit.
  33:
    Encounter.select(status | class.code): [unknown, U]
    AllergyIntolerance: []
  # Neither a placeholder nor an account names a visit.
  40:
    Encounter.identifier.value: 102@2024-03-10
problems:
  11: [code-unknown, date-invalid, period-order, profile-binding]
  24: [test-message-taken]
  # An admission with no PID. The ACK before it is skipped.
  28: [key-missing]
  30: [segment-misplaced]
  33: [allergen-missing, profile-binding]
  40: [number-placeholder]
