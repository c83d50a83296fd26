# Everyone in every-section.csv is made up. The expected values are model-labelled, from the input.
records:
  2:
    Patient.identifier.value: УБ88031562
    Composition.section.count(): 15
    Composition.section.section.title: [Female reproductive system anamnesis, Epidemiological anamnesis]
    Composition.repeat(section).where(entry.empty() or text.empty()).count(): 0
    Composition.section.entry.type:
      [Observation, Condition, Condition, Condition, Observation, FamilyMemberHistory,
       DeviceUseStatement, MedicationStatement, AllergyIntolerance, Observation, Observation,
       Observation, Observation, ServiceRequest, Procedure, DiagnosticReport, DiagnosticReport,
       DiagnosticReport, DiagnosticReport, MedicationRequest, DocumentReference]
    Composition.section.code.coding.code: 11348-0
    Composition.date: 2024-04-04T10:20:00+08:00
    Composition.author.type: PractitionerRole
    PractitionerRole.practitioner.identifier.value: УБ80042024
    PractitionerRole.code.text: Их эмч
    Encounter.meta.profile: http://fhir.mn/StructureDefinition/mng-encounter-outpatient
    Encounter.extension.value.text: [анх, эмчилгээ бичсэн]
    Encounter.diagnosis.count(): 2
    Encounter.diagnosis.where(rank = 1).condition.display: 'Үндсэн онош: Цочмог бронхит J209'
    Condition.where(category.coding.code = 'encounter-diagnosis').code.coding.code: [J20.9, I10]
    Condition.where(category.coding.code = 'problem-list-item').onset: 2009
    Observation.where(category.coding.code = 'vital-signs').code.coding.code: [85354-9, 8310-5, 29463-7]
    Observation.where(category.coding.code = 'vital-signs').value.value: [37.8, 61.5]
    Observation.where(category.coding.code = 'vital-signs').value.code: [Cel, kg]
    Observation.component.code.coding.code: [8480-6, 8462-4]
    Observation.component.value.value: [135, 85]
    Observation.component.value.code: ['mm[Hg]', 'mm[Hg]']
    Observation.where(code.coding.code = '718-7').value.value: 13.2
    Observation.where(code.coding.code = '718-7').value.code: g/dL
    Observation.where(code.text = 'CRP С-урвалж уураг').value.comparator: '<'
    Observation.where(code.text = 'Томуугийн түргэвчилсэн сорил').value: сөрөг
    Observation.where(code.text = 'Тамхи').value: 5 ширхэг/өдөр
    DiagnosticReport.result.count(): 3
    DiagnosticReport.conclusion: Голомтот өөрчлөлтгүй
    FamilyMemberHistory.relationship.text: Эх
    Device.serialNumber: SN-0001
    MedicationStatement.dosage.text: өдөрт 1 удаа
    AllergyIntolerance.reaction.manifestation.text: Тууралт
    ServiceRequest.occurrence: 2024-04-08
    Procedure.code.text: Утлага
    MedicationRequest.medication.coding.system: http://www.whocc.no/atc
    MedicationRequest.medication.coding.code: R05CB06
    DocumentReference.content.attachment.url: https://files.example/ecg/1.pdf
  # No demographics, and no medication.
  25:
    Patient.count(): 0
    MedicationStatement.count(): 0
    Composition.section.emptyReason.coding.code: nilknown
    Observation.where(code.coding.code = '8867-4').value.code: /min
