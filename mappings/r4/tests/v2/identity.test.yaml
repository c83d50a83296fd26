# Made-up patients.
settings: {zone: UTC}
records:
  # An OID.
  1:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:oid:2.999.1.1|1'
  # A UUID.
  3:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e|1'
  # A URI.
  5:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=https://north.test/mrn|1'
  # A namespace, whoever sends it.
  7:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:NORTH|1'
  # No authority: the sender.
  9:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:NORTH|1'
  # Another sender.
  11:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:SOUTH|1'
  # A word that any facility may use.
  13:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:SOUTH:MRN|1'
  # Another series of one authority.
  15:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:NORTH:PI|1'
  # An account and a social security number give way.
  17:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:NORTH|2'
  # A last resort.
  19:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=http://hl7.org/fhir/sid/us-ssn|321549876'
  # A newborn under its mother's number and its own.
  25:
    Patient.identifier.value: 51
    RelatedPerson.identifier.first().value: 50
  # Two patients swap beds.
  27:
    Encounter.select(identifier.value + ' ' + location.location.display): ['V60 W1, 1', 'V61 W1, 2']
    Encounter.subject.reference.isDistinct(): true
    AllergyIntolerance.patient.reference = Encounter.last().subject.reference: true
  # A merge never overwrites the old patient.
  36:
    Patient.link.type: [replaces, replaced-by]
    Patient.last().active: false
    Bundle.entry.request.ifNoneExist: identifier=urn:posta:v2:NORTH|71
  # A correction finds the patient under either number.
  39:
    Bundle.entry.request.where(url.startsWith('Patient')).url: 'Patient?identifier=urn:posta:v2:NORTH|80,urn:posta:v2:NORTH|81'
    Patient.identifier.value: 80
  # One ^ too many.
  42:
    Patient.identifier.system: urn:posta:v2:NORTH
problems:
  # An account alone.
  21: [key-missing]
  # Dummies alone.
  23: [key-missing, number-placeholder]
  25: [identifier-mothers]
  # A lost MSH line.
  33: [patient-repeated]
  36: [merge-unchecked]
  39: [merge-unchecked]
