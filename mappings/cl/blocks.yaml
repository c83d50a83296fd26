# What the Chilean mappings share. Change a setting with --set, or in a mapping that extends one.
format: 1

settings:
  zone: America/Santiago
  language: es
  # CL Core fixes no system for the RUN. This is the one in MINSAL's own examples.
  run-system: urn:oid:2.16.840.1.113883.2.22.1.152.787300
  # A patient that other software filed under one of these is updated, not doubled.
  other-run-systems:
    - http://regcivil.cl/Validacion/RUN
    - http://registrocivil.cl/run
    - http://www.registrocivil.cl
  # No official systems are known for the rest. To those that end in a colon, the facility or the
  # issuing country is added.
  provisional-run-system: urn:posta:cl:provisional-run
  mother-run-system: urn:posta:cl:mother-run
  nip-system: urn:posta:cl:nip
  rnpi-system: urn:posta:cl:rnpi
  establishment-system: urn:posta:cl:establishment
  foreign-id-system: 'urn:posta:cl:foreign-id:'
  record-system: 'urn:posta:cl:record:'
  visit-system: 'urn:posta:cl:visit:'
  staff-system: 'urn:posta:cl:staff:'
  location-system: 'urn:posta:cl:location:'
  # The clinical status, such as active, of a diagnosis whose source gives none.
  diagnosis-status: ''

blocks:
  run-identifier:
    params: [run, dv?]
    let:
      number: $run | runOrProvisional($dv)
    first-of:
      - when: $number.provisional
        block: provisional-run
        with: {run: $number}
      - {block: definitive-run, with: {run: $number}}

  definitive-run:
    params: [run]
    type: CSTipoIdentificador#01
    system: $settings.run-system
    value: $run
    key:
      systems: $settings.other-run-systems | split(',')
      values: $run | runSpellings

  provisional-run:
    params: [run]
    type: CSTipoIdentificador#02
    system: $settings.provisional-run-system
    value: $run | provisionalRun

  # It says whose child this is, not who the patient is: twins share it.
  mother-run:
    params: [run]
    type: CSTipoIdentificador#03
    system: $settings.mother-run-system
    value: $run | runOrProvisional
    key: false

  nip:
    params: [number]
    type: CSTipoIdentificador#08
    system: $settings.nip-system
    value: $number | documentNumber

  # Without its country a document has no system, and so identifies no one.
  passport:
    params: [number, country]
    type: CSTipoIdentificador#05
    system: $country.alpha3 | prefix('http://hl7.org/fhir/sid/passport-')
    value: $number | documentNumber

  foreign-id:
    params: [number, country]
    type: CSTipoIdentificador#06
    system: $country.alpha3 | prefix($settings.foreign-id-system)
    value: $number | documentNumber

  rnpi:
    params: [number]
    type: CSTipoIdentificador#13
    system: $settings.rnpi-system
    value: $number | documentNumber

  # Kept on the patient, and never used to find one. The type is one of CL Core 1.9's numbers.
  other-document:
    params: [number, type]
    type: $type
    value: $number | documentNumber
    key: false

  # A facility's own number means nothing without the facility.
  local-number:
    params: [number, type, system, facility?]
    type: $type
    system: $facility | default($settings.facility) | uriPart | prefix($system)
    value: $number | localNumber

  record-number:
    params: [number, facility?]
    block: local-number
    with: {number: $number, facility: $facility, type: CSTipoIdentificador#12, system: $settings.record-system}

  staff-number:
    params: [number, facility?]
    block: local-number
    with: {number: $number, facility: $facility, type: CSTipoIdentificador#14, system: $settings.staff-system}

  encounter-number:
    params: [number, facility?]
    block: local-number
    with:
      number: $number
      facility: $facility
      type: v2-0203#VN
      system: $settings.visit-system

  visit-number:
    params: [cx]
    block: encounter-number
    with:
      number: $cx.1
      facility: $cx.4.1 | default($cx.4.2, $MSH-4.1, $MSH-4.2)

  # Surnames are never split at spaces: De la Fuente is one.
  official-name:
    params: [given, first?, second?]
    use: official
    family: $first | squeeze
    family.segundoApellido: $second | squeeze
    given: $given | words

  contact-name:
    params: [given, first, second]
    use: official
    family: $first | squeeze
    family.segundoApellido: $second | squeeze
    given: $given | words

  # CL Core takes only HL7's table 0131, where all family is next of kin. The text says which.
  relationship:
    params: [code]
    coding: $code | lookup('relationship')
    text: $code | lookup('relationship').name | default($code)

  country:
    params: [country]
    value: $country.numeric

  # Up to 1.9.2 a language needs a region, and must be on CL Core's short list.
  language:
    params: [name]
    on-error: warn
    let:
      tag: $name | where($. | matches('[a-z]{2}-[A-Z]{2}'))
      row: $(not $tag) | then($name) | lookup('language')
    check:
      not-in-guide:
        when: $row and not $row.listed
        warn: the guide lists languages only with a region, so this one is left out; send a code such as en-US
    language: $tag | default($row.listed)

  # CL Core wants every place coded. One that cannot be stays in the address's text.
  address:
    params: [street, comuna, country?]
    let:
      nation: {value: $country | country, on-error: warn}
      place:
        value: $($nation in ('', '152')) | then($comuna) | comuna
        on-error: warn
    line: $street | squeeze
    city: {value: $place.name, comunas: $place.code}
    district: {value: $place.provinceName, provincias: $place.province}
    state: {value: $place.regionName, regiones: $place.region}
    country:
      each: $place | then('CL', $nation) | country
      value: $.alpha2
      paises: {block: country, with: {country: $.}}
    text:
      when: $comuna and not $place
      value: $street | join(', ', $comuna) | squeeze

  # A wrong phone or e-mail address is no reason to lose a patient.
  phone:
    params: [number]
    on-error: warn
    each: $number | phone('CL')
    system: phone
    value: $.

  email:
    params: [address]
    on-error: warn
    system: email
    value: $address | email

  # A unit, room or bed, known by the whole path to it within its facility.
  place:
    params: [facility, unit, room?, bed?, floor?, building?]
    identifier:
      system: $facility | default($settings.facility) | uriPart | prefix($settings.location-system)
      value: >-
        $building | uriPart | prefix('building=') | join(';', $floor | uriPart | prefix('floor='),
        $unit | uriPart | prefix('unit='), $room | uriPart | prefix('room='), $bed | uriPart | prefix('bed='))
    mode: instance
    physicalType: $bed | then('bd') | default($room | then('ro'), $unit | then('wa'))

  diagnosis:
    params: [code, text, status?]
    let: {course: "$status | default($settings.diagnosis-status) | lookup('diagnosis-status')"}
    clinicalStatus: $course
    category: encounter-diagnosis
    code:
      coding: {system: http://hl7.org/fhir/sid/icd-10, code: $code}
      text: $text
    subject: $patient
    encounter: $encounter

guides:
  cl-core-1.9.4:
    blocks:
      language:
        check: null
        language:
          coding: {system: 'urn:ietf:bcp:47', code: $tag | default($row)}

  # The same code system of identifier types, numbered differently. What it lacks is HL7's, or text.
  cl-core-1.8:
    tables:
      document-type: {04: 03, 06: 05, 07: v2-0203#BCT, 09: '', 10: 08, 11: 07, 14: v2-0203#U}
    blocks:
      provisional-run: {type: {text: RUN provisorio}}
      mother-run: {type: CSTipoIdentificador#02}
      nip: {type: CSTipoIdentificador#06}
      passport: {type: CSTipoIdentificador#04}
      foreign-id: {type: CSTipoIdentificador#05}
      rnpi: {type: v2-0203#PRN}
      other-document:
        type:
          first-of: [$type | lookup('document-type'), {text: NIC}]
      record-number: {with: {type: v2-0203#MR}}
      staff-number: {with: {type: v2-0203#EI}}
      contact-name:
        family.segundoApellido: null
        family.mothers-family: $second | squeeze
      # For a resource whose profile is Condition: it claims CL Core's only if it can meet it.
      diagnosis:
        meta:
          check:
            diagnosis-plain:
              when: not ($course and $text)
              warn: >-
                CoreDiagnosticoCl needs a clinicalStatus and a code.text, so the diagnosis is plain R4;
                give its text, and its status in the source or as the setting diagnosis-status
          profile:
            when: $course and $text
            value: https://hl7chile.cl/fhir/ig/clcore/StructureDefinition/CoreDiagnosticoCl

  # MINSAL's EIS lists, whose codes have no leading zeros, but for those of provinces.
  cl-core-2.0:
    tables:
      document-type: {04: 3, 06: 5, 07: 07, 09: 09, 10: 10, 11: 11, 14: 14}
      # The list has Aysén and Capitán Prat the other way round.
      province: {112: 113, 113: 112, '*': ''}
      gender-identity: tables/gender-identity-2.0.csv
    blocks:
      # Its key is still 12345678-5: a check digit in an extension counts as part of a key.
      definitive-run:
        type: https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS#1
        value: $run.body
        DigitoVerificador: $run.checkDigit
      provisional-run: {type: CSOtrosIdentificadores#02}
      mother-run: {type: CSTiposDocumentosDEIS#2}
      nip: {type: CSOtrosIdentificadores#08}
      passport: {type: 'https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS#4'}
      foreign-id: {type: 'https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSTiposDocumentosDEIS#5'}
      rnpi: {type: CSOtrosIdentificadores#13}
      other-document: {type: $type | lookup('document-type')}
      record-number: {with: {type: CSOtrosIdentificadores#12}}
      staff-number: {with: {type: CSOtrosIdentificadores#14}}
      country: {value: "$country.numeric | extract('0*(.+)')"}
      address:
        city: {comunas: "$place.code | extract('0*(.+)')"}
        district: {provincias: $place.province | lookup('province') | default($place.province)}
        state: {regiones: "$place.region | extract('0*(.+)')"}

  # FALP allows a contact one given name.
  falp-0.1:
    blocks:
      contact-name: {given: "$given | join(' ') | squeeze"}
