# A registry of patients, one a row. The profile asks for a lot: a register number, a nationality,
# a phone, a whole address, and a contact with a relationship and a phone.
format: 1
source: table
guide: mn-hdit-1.0
include: [blocks.yaml]

# Headers match whatever their case and spacing.
columns:
  register: {aliases: [Регистрийн дугаар, Регистр, РД, Register number, National ID], required: true}
  civil-id: [Иргэний бүртгэлийн дугаар, Civil registration number]
  birth-certificate: [Төрсний гэрчилгээний дугаар, Төрсний гэрчилгээ]
  id-card: [Иргэний үнэмлэхний дугаар, Иргэний үнэмлэх]
  record: [Картын дугаар, Өвчтөний дугаар, Record number]
  clan: [Ургийн овог, Clan name]
  parent: [Эцэг/эхийн нэр, Эцэг /эх/-ийн нэр, Эцгийн нэр, Овог, Patronymic, Family name]
  given: {aliases: [Нэр, Өөрийн нэр, Given name, First name], required: true}
  sex: [Хүйс, Gender]
  born: [Төрсөн огноо, Төрсөн он сар өдөр, Birth date, Date of birth]
  died: [Нас барсан огноо, Date of death]
  deceased: [Нас барсан, Нас барсан эсэх]
  nationality: [Иргэншил, Иргэний харьяалал, Citizenship]
  ethnicity: [Яс үндэс, Үндэс угсаа]
  aimag: [Аймаг/нийслэл, Аймаг/хот, Аймаг, Province]
  soum: [Сум/дүүрэг, Сум, Дүүрэг, District]
  bag: [Баг/хороо, Баг, Хороо, Khoroo, Subdistrict]
  address: [Хаяг, Тогтмол хаяг]
  phone: [Утас, Утасны дугаар]
  email: [И-мэйл, Цахим шуудан]
  contact: [Холбоо барих хүн]
  relationship: [Хамаарал]
  contact-phone: [Холбоо барих утас]

let:
  number: $register | registerNumber
  stated-sex: $sex | lookup('sex')
  stated-birth: $born | birthDate
  death: $died | pastDateTime

resources:
  patient:
    profile: mng-core-patient
    key: identifier
    write: merge
    set:
      identifier:nationalIdentificationNumber: {block: register-number, with: {number: $number}}
      identifier:registrationId: {system: $settings.civil-id-system, value: $civil-id | documentNumber}
      # For these slices the guide supplies the system. Their numbers may repeat between series.
      identifier:birthCertificateNumber: {value: $birth-certificate | documentNumber, key: false}
      identifier:identificationCardNumber: {value: $id-card | documentNumber, key: false}
      identifier (record): {block: local-number, with: {number: $record, system: $settings.record-system}}
      active: true
      name: {block: name, with: {clan: $clan, parent: $parent, given: $given}}
      # The register number carries both. What the row states wins, with a warning if they differ.
      gender: $number | registerSex($stated-sex) | default($stated-sex)
      birthDate: $number | registerBirthDate($stated-birth) | default($stated-birth)
      deceasedDateTime: $death
      deceasedBoolean: {when: not $death, value: $deceased | yesNo}
      nationality: {block: nationality, with: {country: $nationality}}
      ethnicity: {block: ethnicity, with: {group: $ethnicity}}
      address: {block: address, with: {line: $address, aimag: $aimag, soum: $soum, bag: $bag}}
      telecom:
        - {block: phone, with: {number: $phone}}
        - {block: email, with: {address: $email}}
      contact:
        name: {block: name, with: {given: $contact}}
        relationship: {block: relationship, with: {word: $relationship}}
        telecom: {block: phone, with: {number: $contact-phone}}
