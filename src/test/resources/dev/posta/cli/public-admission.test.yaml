# What HL7's v2-to-FHIR tables call for, given their own sample ADT_A01.hl7.
settings: {zone: UTC}
records:
  1:
    Patient.identifier.where(type.coding.code = 'MR').select(system | value): ['urn:oid:1.2.3.4.5', '1032702']
    Patient.identifier.first().period.select(start | end): [2019-01-01, 2029-01-01]
    Patient.name.select(use | family): [official, Everywoman, maiden, Original]
    Patient.name.first().select(given | prefix | suffix): [Eve, L, Dr, Jr, PhD]
    Patient.name.last().period.select(start | end): [1970-06-01, 2000-09-08]
    Patient.extension.where(url.endsWith('mothersMaidenName')).value: Madewell
    Patient.birthDate: 1970-06-01
    Patient.birthDate.extension.value: '1970-06-01T09:12:00+00:00'
    Patient.gender: female
    Patient.address.first().select(use | line | city | postalCode): [home, 1000 House Lane, Appt 123, Ann Arbor, '99999']
    Patient.telecom.value: [+1 555 555-8473, eve@test.test, +1 555 555-1126 X12]
    Patient.telecom.last().use: work
    Patient.maritalStatus.coding.select(system | code): ['http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', M]
    Patient.communication.language.coding.code: en
    Encounter.identifier.select(type.coding.code | value): [VN, '81456267']
    Encounter.select(status | class.code | type.coding.code): [in-progress, EMER, E]
    Encounter.period.start: '2015-06-01T13:58:00+00:00'
    Encounter.participant.type.coding.code: [ATND, REF, ADM]
    Encounter.location.status: [active, completed]
    Encounter.reasonCode.coding.code: '165002'
    AllergyIntolerance.select(clinicalStatus.coding.code | type | category): [active, allergy, environment]
    AllergyIntolerance.select(code.text | reaction.manifestation.text | reaction.severity): [Timothy Grass, Sneeze, moderate]
    Coverage.select(payor.display | type.coding.code | subscriberId): [MyInsurancePlan, HMO, '125189']
    Coverage.period.select(start | end): [2015-01-01, 2015-12-31]
    Coverage.subscriber.reference = Coverage.beneficiary.reference: true
