# What the parts of r4/v2 expect around them, with Chile's patient, visit and people in place of theirs.
format: 1
include: [r4/blocks.yaml, r4/parts/observation-blocks.yaml, cl/blocks.yaml, patient.yaml]

let:
  type: $MSH-9.1
  trigger: $MSH-9.2 | default($EVN-1)

resources:
  # Visits are cl/adt's to write.
  encounter:
    profile: Encounter
    write: never
    in-passing: true
    set:
      identifier: {block: visit-number, with: {cx: $PV1-19}}

blocks:
  xcn:
    params: [xcn]
    block: doctor
    on-error: warn
