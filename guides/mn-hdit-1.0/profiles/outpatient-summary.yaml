# A section is known by its exact title. Two look like slips and must be sent as published: the
# allergies repeat the medication's Mongolian half, and diagnostic-tests is a treatment plan.
#
# The page only names the profiles of the author and the entries, so each is its plain R4 type
# here. Slices of entries by those profiles are left out, since nothing could tell them apart.
mng-outpatient-care-summary:
  name: OutpatientCareSummary
  base: Composition
  elements:
    subject: {card: 1..1, type: Reference(PatientMn)}
    encounter: {card: 1..1, type: Reference(OutpatientEncounterMn)}
    author: {type: Reference(PractitionerRole)}
    confidentiality: 0..0
    section: {card: 1..*, slicing: [value title, closed]}

    section:anamnesis: 1..1
    # Its URL is published without a base, which FHIR allows only inside another extension.
    section:anamnesis.extension:anamnesis-giver: 0..*
    section:anamnesis.extension:anamnesis-giver.extension: 0..0
    section:anamnesis.extension:anamnesis-giver.url: {fixedUri: anamnesis-giver}
    section:anamnesis.extension:anamnesis-giver.value[x]:
      type: Reference(PractitionerRole | RelatedPerson)
    section:anamnesis.title:
      card: 1..1
      patternString: Anamnesis
    section:anamnesis.section: {slicing: value title}

    section:anamnesis.section:female-reproductive-system-anamnesis: 0..1
    section:anamnesis.section:female-reproductive-system-anamnesis.title:
      card: 1..1
      patternString: Female reproductive system anamnesis
    section:anamnesis.section:female-reproductive-system-anamnesis.entry: {type: Reference(Observation)}

    section:anamnesis.section:epidemiological-anamnesis: 0..1
    section:anamnesis.section:epidemiological-anamnesis.title:
      card: 1..1
      patternString: Epidemiological anamnesis
    section:anamnesis.section:epidemiological-anamnesis.entry: {type: Reference(Observation)}

    section:medical-history: 0..*
    section:medical-history.title:
      card: 1..1
      patternString: Past medical history / Өмнөх өвчлөлийн түүх
    section:medical-history.code:
      card: 1..1
      patternCodeableConcept: {coding: {system: http://loinc.org, code: 11348-0}}
    section:medical-history.entry: {type: Reference(Condition)}

    section:social-history: 0..1
    section:social-history.title:
      card: 1..1
      patternString: Social history / Үйлчлүүлэгчийн хорт зуршил хэрэглэдэг эсэх талаарх мэдээлэл

    section:family-history: 0..1
    section:family-history.title:
      card: 1..1
      patternString: Family history / Үйлчлүүлэгчийн гэр бүлийн гишүүд, ойр дотны хүмүүсийн өвчлөлийн талаарх мэдээлэл
    section:family-history.entry: {type: Reference(FamilyMemberHistory)}

    section:medical-devices: 0..1
    section:medical-devices.title:
      card: 1..1
      patternString: Medical devices / Суулгацын талаарх мэдээлэл
    section:medical-devices.entry: {type: Reference(DeviceUseStatement)}

    section:medication-history: 0..1
    section:medication-history.title:
      card: 1..1
      patternString: Medication history / Үйлчлүүлэгчийн хэрэглэж байгаа эмийн талаарх мэдээлэл
    section:medication-history.entry: {type: Reference(MedicationStatement)}

    section:allergy-adverse-reaction: 0..1
    section:allergy-adverse-reaction.title:
      card: 1..1
      patternString: Allergy and adverse reaction / Үйлчлүүлэгчийн хэрэглэж байгаа эмийн талаарх мэдээлэл
    section:allergy-adverse-reaction.entry: {type: Reference(AllergyIntolerance)}

    section:vital-signs: 0..1
    section:vital-signs.title:
      card: 1..1
      patternString: Vital signs / Амин үзүүлэлт
    section:vital-signs.entry: {type: Reference(Observation)}

    section:progress-note: 0..*
    section:progress-note.title:
      card: 1..1
      patternString: Progress note / Эмчийн үзлэгийн тэмдэглэл
    section:progress-note.entry: {type: Reference(Observation)}

    section:diagnostic-tests: 0..1
    section:diagnostic-tests.title:
      card: 1..1
      patternString: Treatment plan / Үйлчлүүлэгчийн эмчилгээ, оношилгооны төлөвлөгөө
    section:diagnostic-tests.entry: {type: Reference(ServiceRequest)}

    section:surgery: 0..1
    section:surgery.title:
      card: 1..1
      patternString: Performed procedure and intervention / Хийгдсэн мэс засал, мэс ажилбар
    section:surgery.entry: {type: Reference(Procedure)}

    section:imaging-test-study: 0..1
    section:imaging-test-study.title:
      card: 1..1
      patternString: Imaging Study Results / Дүрс оношилгооны шинжилгээний үр дүн
    section:imaging-test-study.entry: {type: Reference(DiagnosticReport)}

    section:laboratory-test-study: 0..1
    section:laboratory-test-study.title:
      card: 1..1
      patternString: Laboratory test results / Лабораторын шинжилгээний үр дүнгүүд
    section:laboratory-test-study.entry: {type: Reference(DiagnosticReport)}

    section:prescription: 0..1
    section:prescription.title:
      card: 1..1
      patternString: Prescription / Эмийн жор
    section:prescription.entry: {type: Reference(MedicationRequest)}

    section:other-documentation: 0..1
    section:other-documentation.title:
      card: 1..1
      patternString: Attached Special Records / Хавсаргасан тусгай файлууд
