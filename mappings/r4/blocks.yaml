# HL7v2's data types as FHIR's, for any mapping of messages. docs/hl7v2.md has the rules.
format: 1

settings:
  # Systems start with this where the message gives no OID, UUID or URI.
  v2-namespace: 'urn:posta:v2:'
  # Whose numbers and local codes they are, where a field does not say.
  v2-sender: $MSH-4.1 | default($MSH-4.2, $settings.facility) | authority($MSH-4.2, $MSH-4.3)

blocks:
  # One code. A code that its system lacks stays, in a system of the sender's.
  coding:
    params: [code, system?, display?, version?]
    on-error: warn
    let:
      local: >-
        $settings.v2-namespace | join('', 'codes:', $settings.v2-sender, $system | uriPart | prefix(':'))
      coded: $code | coding($system | lookup('hl7-0396') | default($system), $display, $local)
    when: $coded
    system: $coded.system
    version: $($coded.system = $local or not $coded.system | matches('.*hl7\.org/.*')) | then($version)
    code: $coded.code
    display: $coded.display

  # CE, CWE, CNE, or a bare code. `table` is the system of a code that names none.
  cwe:
    params: [cwe, table?, text?]
    on-error: warn
    coding:
      - block: coding
        with: {code: $cwe.1, display: $cwe.2, system: $cwe.3 | default($table), version: $cwe.7}
      - {block: coding, with: {code: $cwe.4, display: $cwe.5, system: $cwe.6, version: $cwe.8}}
      - {block: coding, with: {code: $cwe.10, display: $cwe.11, system: $cwe.12, version: $cwe.13}}
    text: $text | default($cwe.9, $cwe.2, $cwe.5)

  # A code of an HL7 table that FHIR has another code for: `row` is what a lookup gave.
  cwe-translated:
    params: [cwe, table, row]
    first-of:
      - when: $row and $cwe.3 | upper in ('', $table)
        coding: $row
        text: $cwe.9 | default($cwe.2)
      - {block: cwe, with: {cwe: $cwe, table: $table}}

  # The language of a communication.
  cwe-language:
    params: [cwe]
    coding:
      each: $cwe.1 | language | default($cwe.4 | language)
      system: urn:ietf:bcp:47
      code: $.
    text: $cwe.9 | default($cwe.2, $cwe.1)

  dr:
    params: [start, end]
    on-error: warn
    start: $start | dateTime
    end: $end | dateTime | endAfter($start | dateTime)

  # A number under the authority of an HD, else the sender's. An authority counts record numbers,
  # visits and orders apart, so in Posta's namespace every series but MR has a system of its own.
  hd-identifier:
    params: [value, namespace?, universal?, kind?, type?, series?, start?, end?]
    on-error: warn
    let:
      listed: $(not $universal) | then($namespace) | lookup('hl7-0363')
      named: $($listed != 'sender') | then($namespace | default($universal)) | authority($universal, $kind)
      owner: $named | default($settings.v2-sender)
      run: $series | default($type) | upper | where($. != 'MR') | uriPart | prefix(':')
      word: $($listed = 'sender') | then($namespace | upper | where($. != $type) | uriPart | prefix(':'))
      number: $value | localNumber
    when: $number
    type.coding: {block: coding, with: {code: $type, system: HL70203}}
    system: >-
      $named.uri | default($listed | where($. != 'sender'), (not $run and not $word) | then($owner.uri),
      $owner.name | prefix($settings.v2-namespace) | suffix($word) | suffix($run))
    value: $number
    period: {block: dr, with: {start: $start, end: $end}}
    assigner.display: $named | then($namespace)

  # `type` takes the place of CX.5.
  cx:
    params: [cx, type?, series?]
    let:
      # One ^ too many puts the authority in the type's place, and the type in the facility's.
      shifted: $(not $cx.4 and $cx.6.1 in ('MR', 'PI') and $cx.5 not in ('', 'MR', 'PI'))
      hd: $shifted | then($cx.5, $cx.4 | default($cx.6))
    block: hd-identifier
    with:
      value: $cx.1
      namespace: $hd.1
      universal: $hd.2
      kind: $hd.3
      type: $type | default($shifted | then($cx.6.1, $cx.5))
      series: $series
      start: $cx.7
      end: $cx.8

  ei:
    params: [ei, type?]
    block: hd-identifier
    with: {value: $ei.1, namespace: $ei.2, universal: $ei.3, kind: $ei.4, type: $type}

  xpn:
    params: [xpn]
    on-error: warn
    when: $xpn.1 | default($xpn.2, $xpn.3)
    use: $xpn.7 | lookup('hl7-0200')
    family: $xpn.1.1 | default($xpn.1.2 | join(' ', $xpn.1.3, $xpn.1.4, $xpn.1.5))
    given: [$xpn.2, $xpn.3]
    prefix: $xpn.5
    suffix: [$xpn.4, $xpn.6, $xpn.14]
    period:
      block: dr
      with: {start: $xpn.12 | default($xpn.10.1), end: $xpn.13 | default($xpn.10.2)}

  xad:
    params: [xad, county?]
    on-error: warn
    when: $xad.1 | default($xad.2, $xad.3, $xad.4, $xad.5, $xad.6, $xad.9)
    use: $xad.7 | lookup('hl7-0190').use
    type: $xad.7 | lookup('hl7-0190').type
    line: [$xad.1.1, $xad.1.2, $xad.1.3, $xad.2, $xad.19]
    city: $xad.3
    district: $xad.9.2 | default($xad.9.1, $county)
    state: $xad.4
    postalCode: $xad.5
    country: $xad.6
    period:
      block: dr
      with: {start: $xad.13 | default($xad.12.1), end: $xad.14 | default($xad.12.2)}

  # `use` is that of the field, for a number that states none.
  xtn:
    params: [xtn, use?]
    on-error: warn
    let:
      parts: $xtn.7 | then($xtn.5 | prefix('+') | join(' ', $xtn.6, $xtn.7, $xtn.8 | prefix('X')))
      number: $xtn.12 | default($parts, $xtn.1)
      equipment: $xtn.3 | lookup('hl7-0202')
      by-mail: $equipment = 'email' or $xtn.2 = 'NET' or $number | matches('.*@.*')
      purpose: $xtn.2 | lookup('hl7-0201')
    all-of:
      - when: $(not $by-mail) | then($number)
        system: $equipment | default('phone')
        value: $number
        use: $($xtn.3 = 'CP') | then('mobile', $purpose | default($use))
        rank: $xtn.18
        period: {block: dr, with: {start: $xtn.13, end: $xtn.14}}
      - each: $xtn.4 | default($by-mail | then($number))
        system: email
        value: $.
        use: $purpose | default($use)

  # All of a Practitioner.
  xcn:
    params: [xcn]
    on-error: warn
    identifier:
      block: hd-identifier
      with:
        value: $xcn.1
        namespace: $xcn.9.1 | default($xcn.13 | where($. = 'NPI'))
        universal: $xcn.9.2
        kind: $xcn.9.3
        type: $xcn.13
        series: $xcn.13 | default('PRN')
    name:
      when: $xcn.2 or $xcn.3
      use: $xcn.10 | lookup('hl7-0200')
      family: $xcn.2.1
      given: [$xcn.3, $xcn.4]
      prefix: $xcn.6
      suffix: [$xcn.5, $xcn.21]
    qualification.code: {block: cwe, with: {cwe: $xcn.7, table: HL70360}}

  # All of an Organization. One with no number is known by its name, to this sender alone.
  xon:
    params: [xon]
    on-error: warn
    identifier:
      first-of:
        - block: hd-identifier
          with:
            value: $xon.10 | default($xon.3)
            namespace: $xon.6.1
            universal: $xon.6.2
            kind: $xon.6.3
            type: $xon.7
            series: $xon.7 | default('XX')
        - {block: hd-identifier, with: {value: $xon.1, series: NAME}}
    name: $xon.1

  # All of a Location: the smallest place that the field names, known by the whole path to it.
  pl:
    params: [pl]
    on-error: warn
    let:
      path: >-
        $pl.7 | prefix('building=') | join(';', $pl.8 | prefix('floor='), $pl.1 | prefix('unit='),
        $pl.2 | prefix('room='), $pl.3 | prefix('bed='))
    identifier:
      block: hd-identifier
      with:
        value: $path | default($pl.4 | then('site'))
        namespace: $pl.4.1
        universal: $pl.4.2
        kind: $pl.4.3
        series: PLACE
    name: $pl.4.1 | join(', ', $pl.7, $pl.8, $pl.1, $pl.2, $pl.3)
    description: $pl.9
    mode: instance
    physicalType: >-
      $pl.3 | then('bd') | default($pl.2 | then('ro'), $pl.1 | then('wa'), $pl.8 | then('lvl'),
      $pl.7 | then('bu'), $pl.4 | then('si'))
