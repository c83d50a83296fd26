records:
  1:
    Practitioner[0].identifier.value: [30000603-5, 700603, M-63]
    Practitioner[1].identifier.value: [30000604-3, E-64]
    Practitioner.name.family: [Mamani, Huenchul]
    PractitionerRole[0].specialty.coding.code: [47, 3]
    PractitionerRole[0].specialty.text: [Pediatría, Cardiología, Medicina del sueño]
    PractitionerRole[1].specialty: []
    PractitionerRole.code.text: [Médica tratante, Enfermero]
    PractitionerRole.organization.identifier.value: [126704, 126704]
    Location.name: Pediatría
  9:
    Practitioner.active: false
    PractitionerRole.active: false
    PractitionerRole.period.end: 2024-06-30
  12:
    Practitioner.identifier.value: M-63
    Practitioner.active: false
  21:
    Practitioner.identifier.value: [30000605-1, M-65]
problems:
  12: [file-not-replaced]
  15: [run-conflict]
  17: [staff-repeated]
  21: [identifier-unread, event-not-applied]
