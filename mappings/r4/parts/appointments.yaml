# SIU: an Appointment for each patient of the SCH.
format: 1

# The SCH stands before the patients, and its resources after the last. D takes a resource off.
let:
  schedule: $($type = 'SIU') | then($SCH | first)
  services: $AIS | where($.2 != 'D')
  staff: $AIP | where($.2 != 'D')
  rooms: $AIL | where($.2 != 'D')
  equipment: $AIG | where($.2 != 'D')

resources:
  patient:
    resources:
      appointment:
        each: $schedule
        let:
          number: $SCH-2 | default($SCH-1)
          timing: $SCH | following('TQ1')
          start:
            value: $timing.7 | default($SCH-11.4, $services.4, $staff.6, $rooms.6, $equipment.8) | instant
            on-error: warn
          # A length with no unit is in seconds.
          length:
            value: >-
              $SCH-9 | minutes($SCH-10 | default('s'))
              | default($timing.6.1 | minutes($timing.6.2 | default('s')), $services.7 | minutes($services.8 | default('s')))
            on-error: warn
          end: {value: '$timing.8 | default($SCH-11.5) | instant | default($start | plusMinutes($length))', on-error: warn}
          stated: $trigger | lookup('siu-event') | default($SCH-25 | lookup('hl7-0278'))
          state: $stated | default('booked')
          due: $start or $end or $state not in ('cancelled', 'waitlist')
        profile: Appointment
        key:
          - $patient
          - $number.2 | default($sender, '-')
          - $number.1 | default($start | default($message-key) | also($services.3, $staff.3))
        write: merge
        fill-only: {status: $(not $stated and $trigger != 'S12')}
        set:
          identifier (placer): {block: ei, with: {ei: $SCH-1, type: PLAC}}
          identifier (filler): {block: ei, with: {ei: $SCH-2, type: FILL}}
          status: $state
          cancelationReason:
            delete-when: $stated and $state != 'cancelled'
            when: $stated
            block: cwe
            with: {cwe: $SCH-6}
          serviceType: {each: $services, block: cwe, with: {cwe: $AIS-3}}
          appointmentType: {block: cwe, with: {cwe: $SCH-8, table: HL70277}}
          reasonCode: {block: cwe, with: {cwe: $SCH-7, table: HL70276}}
          # FHIR wants both times of a booking, so one that was not sent is marked as unknown.
          start: {value: $start, data-absent-reason: $(not $start and $due) | then('unknown')}
          end: {value: $end, data-absent-reason: $(not $end and $due) | then('unknown')}
          minutesDuration: $length | where($. > 0)
          comment: $SCH | following('NTE', 'RGS') | fullText('3')
          basedOn (placer): {each: $SCH-26, type: ServiceRequest, identifier: {block: ei, with: {ei: $., type: PLAC}}}
          basedOn (filler): {each: $SCH-27, type: ServiceRequest, identifier: {block: ei, with: {ei: $., type: FILL}}}
          participant (patient): {actor: $patient, status: accepted}
          participant (staff): {each: $booked-staff, actor: $., status: accepted}
          participant (contacts): {each: $booking-contact, type: CALLBCK, actor: $., required: information-only, status: accepted}
          participant (enterer): {each: $booking-clerk, type: v3-ParticipationType#ENT, actor: $., required: information-only, status: accepted}
          participant (rooms): {each: $booked-room, actor: $., status: accepted}
          participant (equipment):
            each: $equipment
            when: $AIG-3
            type: {block: cwe, with: {cwe: $AIG-4}}
            actor.display: $AIG-3.2 | default($AIG-3.1)
            status: accepted
        resources:
          booking-contact:
            each: $SCH-12 | also($SCH-16)
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          booking-clerk:
            each: $SCH-20
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          booked-staff:
            each: $staff
            profile: Practitioner
            write: create
            in-passing: true
            display: $AIP-3.3 | join(' ', $AIP-3.2)
            set: {block: xcn, with: {xcn: $AIP-3}}
          booked-room:
            each: $rooms
            profile: Location
            write: create
            in-passing: true
            display: $AIL-3.1 | join(' ', $AIL-3.2, $AIL-3.3) | default($AIL-3.9, $AIL-3.4)
            set: {block: pl, with: {pl: $AIL-3}}
