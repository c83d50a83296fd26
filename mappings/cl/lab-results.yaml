# Laboratory results: a DiagnosticReport for each OBR, and an Observation for each OBX. The rules
# are those of r4/v2, so a corrected result takes the place of the earlier one.
format: 1
source: hl7v2
accepts: [ORU, OUL]
guide: cl-core-1.9
include: [parts/clinical-message.yaml, r4/parts/order-numbers.yaml, r4/parts/results.yaml]

let:
  orders: ''

check:
  results-missing:
    when: not $OBR and not $OBX
    reject: the message has no OBR and no OBX; check that it came whole

resources:
  patient:
    resources:
      report:
        resources:
          interpreter: {profile: CorePrestadorCl}
          technician:
            each: $OBR-34 | also($OBR-35) | select($.1)
            profile: CorePrestadorCl
            display: $.3 | join(' ', $.2)
            set: {block: doctor}
          result:
            profile: CoreObservacionCL
            set: {category (laboratory): laboratory}
            resources:
              observer: {profile: CorePrestadorCl}
              laboratory: {profile: CoreOrganizacionCl}
          finalised: {profile: CoreObservacionCL}
      observation:
        profile: CoreObservacionCL
        resources:
          measurer: {profile: CorePrestadorCl}

guides:
  # It has no profile of Observation.
  cl-core-1.8:
    resources:
      patient:
        resources:
          report:
            resources:
              result: {profile: Observation}
              finalised: {profile: Observation}
          observation: {profile: Observation}
