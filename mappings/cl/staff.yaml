# Health workers and their roles, from a staff master file (MFN^M02) or personnel events (PMU).
format: 1
source: hl7v2
accepts: [MFN^M02, PMU]
guide: cl-core-1.9
include: [blocks.yaml, parts/messages.yaml]

settings:
  # HL7 has no place for it in STF. Feeds that send one use STF-3.3.
  second-surname: $('')

tables:
  staff-active: {A: true, I: false}

let:
  employer: $sender | default($settings.facility)

check:
  key-missing:
    when: not $STF and not $MFE
    reject: the message has no STF, so nothing identifies the health worker; send one
  staff-repeated:
    when: $STF | count > 1 and $STF | count > $MFE | count
    reject: an STF has no MFE of its own; give each health worker an MFE, or a message
  file-not-replaced:
    when: $MFI-3 = 'REP'
    warn: health workers whom the message leaves out stay active; send an MDC for each
  employer-unknown:
    when: not $employer
    warn: no facility is known, so no role is written; send it in MSH-4, or set facility

resources:
  practitioner:
    each: $MFE | default($MSH) | followedBy('STF', 'PRA')
    let:
      event: $($MSH-9.1 = 'PMU') | then($MSH-9.2 | default($EVN-1), $MFE-1) | lookup('staff-event')
      active: $event.active | default($STF-7 | lookup('staff-active'))
      primary: $STF-1.1 | default($MFE-4.1)
      registered: $STF-2 | where($.4 | upper in ('RNPI', 'SIS') or $.5 | upper in ('RNPI', 'SIS', '13'))
      passports: $STF-2 | where($settings.identifier-kind = 'passport')
      stated-runs: $STF-2 | where($settings.identifier-kind = 'run' and $.9 | upper in ('', '152', 'CL', 'CHL'))
      # A primary key that is a RUN finds the person as one, as it does in PV1-7.
      keyed-by-run: $primary | matches('[\d.]{7,}-[\dkK]')
      runs: >-
        $stated-runs | also($PRA-6 | where($.2 | upper in ('RUN', 'RUT')), $keyed-by-run | then($primary))
        | runOrProvisional | distinct
      others: $STF-2 | where($.1 not in ($registered, $passports, $stated-runs))
      local: $others | where($.1 = $primary or $keyed-by-run or not $primary) | first
      number: $(not $keyed-by-run) | then($primary) | default($local.1)
      name: $STF-3 | where($.7 = 'L') | default($STF-3) | first
    check:
      run-conflict:
        when: $runs | count > 1
        reject: the health worker has two different RUNs; correct the message
      identifier-unread:
        when: $others | where($.1 != $number)
        warn: CL Core takes one local number, so the others in STF-2 are left out
      event-not-applied:
        when: $event = 'partly'
        warn: only the health worker in STF is written; change the certificate on the server
    profile: CorePrestadorCl
    key: identifier
    write: merge
    set:
      identifier (run): {each: $runs, block: run-identifier, with: {run: $.}}
      identifier (others):
        all-of:
          - block: rnpi
            with: {number: "$registered | default($PRA-6 | where($.2 | upper in ('RNPI', 'SIS'))) | first"}
          - each: $passports | first
            block: passport
            with: {number: $.1, country: $.9 | default($STF-30.1) | country}
          - block: staff-number
            with: {number: $number, facility: $local.4.1 | default($sender)}
      active: $active
      name:
        block: official-name
        with:
          given: $name.2 | also($name.3 | where($. != $settings.second-surname))
          first: $name.1
          second: $settings.second-surname
      gender: $STF-5 | lookup('sex')
      birthDate: $STF-6 | birthDate
      address:
        each: $STF-11
        block: address
        with:
          street: $.1 | join(', ', $.2)
          comuna: $.3 | default($.9)
          country: $.6
      telecom:
        - {each: $STF-10, block: telecom, with: {use: work}}
        - {block: email, with: {address: $STF-15}}
    resources:
      # One for each person and employer. Its key is the primary key, which is all that a deletion may carry.
      role:
        when: $employer
        profile: CoreRolClinicoCl
        key: [$employer, '$local.4.1 | default($employer)', '$number | default($runs, $practitioner)']
        write: merge
        set:
          active: $active
          period:
            on-error: warn
            start: $STF-12.1 | date
            end: {delete-when: $event.active = 'true' and not $STF-13, value: $STF-13.1 | date}
          practitioner: $practitioner
          organization: $establishment
          code:
            each: $STF-18 | default($PRA-3, $STF-4)
            text: $.2 | default($.1)
          specialty:
            each: $PRA
            all-of:
              - {each: $PRA-5, coding: $.1 | lookup('specialty'), text: $.1}
          location: $department
      department:
        each: $STF-8 | where($.1)
        when: $employer
        profile: CoreLocalizacionCl
        write: create
        in-passing: true
        display: $.2 | default($.1)
        set:
          block: place
          with: {facility: $employer, unit: $.1}
          name: $.2 | default($.1)

  # Only referred to, and only where the facility goes by its DEIS code.
  establishment:
    when: $employer | matches('\d{6}')
    profile: CoreOrganizacionCl
    write: never
    in-passing: true
    set:
      identifier: {system: $settings.establishment-system, value: $employer}

guides:
  # CoreEspecialidadCl of 1.8 takes only an active role with a DEIS specialty, and a role must be able to end.
  cl-core-1.8:
    resources:
      practitioner:
        set:
          identifier (run): {use: official}
          identifier (others).use: secondary
        resources:
          role:
            profile: PractitionerRole
            set:
              specialty:
                all-of:
                  - each: $PRA-5
                    coding:
                      system: https://hl7chile.cl/fhir/ig/clcore/CodeSystem/CSEspecialidadesDeisCL
                      code: $.1 | lookup('specialty').padded
                    text: $.1
  falp-0.1:
    resources:
      practitioner:
        profile: PrestadorIndividual
        set:
          Nacionalidad: {value: $STF-30.1 | country, on-error: warn}
  falp-1.0:
    resources:
      practitioner: {profile: PrestadorIndFalp}
