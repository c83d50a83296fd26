records:
  1:
    Patient.contact.extension.extension.value.value: 30000602-7
    Patient.contact.relationship.text: Tutor legal
    Patient.contact.name.family.extension.value: Vidal
    Patient.communication.language.coding.code: es-CL
    AllergyIntolerance.code.text: [Penicilina, Maní]
    AllergyIntolerance.code.coding.code: 256349002
    AllergyIntolerance.category: [medication, food]
    AllergyIntolerance.reaction.manifestation.text: [Urticaria, Disnea]
    Location.identifier.value: unit=PED;room=12;bed=B
    Encounter.location.location.display: PED 12 B
  # A child filed under her father's RUN.
  9:
    Patient.identifier.value: F6002
    Patient.contact.relationship.coding.code: [N, U]
    Patient.contact.relationship.text: [Padre, Vecina]
    Patient.contact[0].extension.extension.value.value: 30000607-8
    Patient.contact[1].extension.extension.where(url = 'docProc').value.coding.code: 604
    AllergyIntolerance.code.coding.code: 716186003
problems:
  9: [run-borrowed, not-in-guide]
