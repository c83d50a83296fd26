# A formulary. A product's ingredients are in numbered columns, or on rows that share its code.
format: 1
source: table
guide: cl-core-1.9
include: [blocks.yaml, parts/measure.yaml]

settings:
  # The facility is added to it.
  medication-system: 'urn:posta:cl:medication:'
  registration-system: urn:posta:cl:isp-registration

columns:
  CODIGO:
    aliases: [CODIGO_MEDICAMENTO, COD_MEDICAMENTO, ID_MEDICAMENTO, CODIGO_PRODUCTO, COD_PRODUCTO, CODIGO_INTERNO, CODIGO_ARTICULO, COD, ID, SKU]
    required: true
  COD_ESTABLECIMIENTO: [CODIGO_ESTABLECIMIENTO]
  DESCRIPCION: [NOMBRE, MEDICAMENTO, NOMBRE_MEDICAMENTO, PRODUCTO, NOMBRE_PRODUCTO, GLOSA, NOMBRE_GENERICO]
  NOMBRE_COMERCIAL: [MARCA, NOMBRE_FANTASIA, NOMBRE_DE_FANTASIA]
  PRINCIPIO_ACTIVO: [PRINCIPIO_ACTIVO_1, PRINCIPIOS_ACTIVOS, INGREDIENTE, INGREDIENTE_1, FARMACO, DCI]
  CONCENTRACION: [CONCENTRACION_1, POTENCIA, DOSIS]
  UNIDAD: [UNIDAD_1, UNIDAD_CONCENTRACION, UNIDAD_POTENCIA]
  PRINCIPIO_ACTIVO_2: [INGREDIENTE_2]
  CONCENTRACION_2: [POTENCIA_2]
  UNIDAD_2:
  PRINCIPIO_ACTIVO_3: [INGREDIENTE_3]
  CONCENTRACION_3: [POTENCIA_3]
  UNIDAD_3:
  FORMA: [FORMA_FARMACEUTICA, FORMA_FARM]
  LABORATORIO: [FABRICANTE, TITULAR]
  ATC: [CODIGO_ATC, COD_ATC]
  REGISTRO_ISP: [REGISTRO_SANITARIO, REGISTRO]
  SEMANTIKOS_CONCEPTO: [CONCEPT_ID]
  SEMANTIKOS_DESCRIPCION: [DESCRIPTION_ID]
  ESTADO: [VIGENTE, ACTIVO]
  LOTE:
  FECHA_VENCIMIENTO: [VENCIMIENTO, FECHA_DE_VENCIMIENTO]
one-of: [DESCRIPCION, NOMBRE_COMERCIAL, PRINCIPIO_ACTIVO]
group-by: [CODIGO]

tables:
  status: {Vigente: active, Activo: active, Sí: active, S: active, '1': active,
    No vigente: inactive, Inactivo: inactive, Descontinuado: inactive, 'No': inactive, 'N': inactive, '0': inactive}

resources:
  medication:
    check:
      name-missing:
        when: not $rows | where($DESCRIPCION or $NOMBRE_COMERCIAL or $PRINCIPIO_ACTIVO)
        reject: nothing says what the product is; fill in its description, brand or ingredient
    profile: CoreMedicamentoCl
    key: identifier
    write: replace
    set:
      # Only the site's code is a key: two packs of one product share all the others.
      identifier (code):
        system: $COD_ESTABLECIMIENTO | localNumber | default($settings.facility) | uriPart | prefix($settings.medication-system)
        value: $CODIGO | localNumber
      identifier (registration): {system: $settings.registration-system, value: $REGISTRO_ISP, key: false}
      identifier (semantikos):
        - {use: official, system: 'http://minsal.cl/semantikos/concept-id', value: $SEMANTIKOS_CONCEPTO | localNumber, key: false}
        - {use: official, system: 'http://minsal.cl/semantikos/description-id', value: $SEMANTIKOS_DESCRIPCION | localNumber, key: false}
      # The strengths as they were typed, also those that cannot be read as numbers.
      text:
        - $DESCRIPCION
        - $NOMBRE_COMERCIAL
        - each: $rows
          all-of:
            - $PRINCIPIO_ACTIVO | join(' ', $CONCENTRACION, $UNIDAD)
            - $PRINCIPIO_ACTIVO_2 | join(' ', $CONCENTRACION_2, $UNIDAD_2)
            - $PRINCIPIO_ACTIVO_3 | join(' ', $CONCENTRACION_3, $UNIDAD_3)
      NombreComercial: $NOMBRE_COMERCIAL | squeeze
      code:
        coding: {system: 'http://www.whocc.no/atc', code: $ATC | upper}
        text: $DESCRIPCION | default($NOMBRE_COMERCIAL) | squeeze
      status: $ESTADO | lookup('status')
      manufacturer: $manufacturer
      form.text: $FORMA | squeeze
      ingredient:
        each: $rows
        all-of:
          - {block: ingredients, with: {names: $PRINCIPIO_ACTIVO, strengths: $CONCENTRACION, unit: $UNIDAD}}
          - {block: ingredients, with: {names: $PRINCIPIO_ACTIVO_2, strengths: $CONCENTRACION_2, unit: $UNIDAD_2}}
          - {block: ingredients, with: {names: $PRINCIPIO_ACTIVO_3, strengths: $CONCENTRACION_3, unit: $UNIDAD_3}}
      batch: {lotNumber: $LOTE, expirationDate: $FECHA_VENCIMIENTO | date}

  manufacturer:
    when: $LABORATORIO
    profile: CoreOrganizacionCl
    key: [manufacturer, $LABORATORIO | squeeze | upper]
    write: create
    display: $LABORATORIO | squeeze
    set: {name: $LABORATORIO | squeeze}

blocks:
  # One cell may hold a combination: `Amoxicilina + Ácido clavulánico` with `875 mg + 125 mg`.
  ingredients:
    params: [names, strengths, unit]
    let:
      all: $names | replace('/', '+') | split('+') | squeeze
      amounts: $strengths | split('+')
      single: $all | count = 1
      pair: $all | count = 2 and $amounts | count = 2 and not $strengths | matches('.*/.*')
    check:
      strength-unread:
        when: $strengths and not $single and not $pair
        warn: a strength cannot be matched to an ingredient, so it is in the narrative only; give each ingredient a row
    all-of:
      - {when: $single, block: ingredient, with: {name: $all | first, typed: "$strengths | then($strengths | join(' ', $unit))"}}
      - {when: $pair, block: ingredient, with: {name: $all | first, typed: "$amounts | first | join(' ', $unit)"}}
      - {when: $pair, block: ingredient, with: {name: $all | last, typed: "$amounts | last | join(' ', $unit)"}}
      - {when: not $single and not $pair, each: $all, itemCodeableConcept.text: $.}

  # `500 mg` is per tablet, vial or other unit of the product; `250 mg/5 mL` says per what.
  ingredient:
    params: [name, typed]
    let:
      written: $typed | squeeze
      # `800 mg/160 mg` is two strengths.
      readable: >-
        $written | matches('\d[\d.,]* ?(%|[\p{L}.]+( ?/ ?(\d[\d.,]* ?)?\p{L}+)?)')
        and not $written | lower | matches('.*/[\d., ]*(mg|mcg|ug|µg|ui)')
      amount: {value: '$readable | then($written) | extract(''^[\d.,]+'') | decimal', on-error: warn}
      size: {value: '$readable | then($written) | extract(''/ ?([\d.,]+)'') | default(''1'') | decimal', on-error: warn}
    check:
      strength-unread:
        when: $written and not $readable
        warn: the strength is not a number with a unit, so it is in the narrative only; write it as 500 mg or 250 mg/5 mL
    itemCodeableConcept.text: $name
    strength:
      when: $amount and $size
      numerator: {block: measure, with: {amount: $amount, unit: '$written | extract(''^[\d.,]+ ?([^/ ]+)'')'}}
      denominator: {block: measure, with: {amount: $size, unit: '$written | extract(''/[\d., ]*(\p{L}+)'')'}}

guides:
  # Its profile has no extension for the brand, which stays in the narrative.
  cl-core-1.8:
    resources:
      medication:
        set: {NombreComercial: null}
