records:
  2:
    Encounter.class.code: VR
    Encounter.extension.value: Envía fotos
    Encounter.type.extension.value: PR
    Encounter.serviceType.extension.value: derm
    Encounter.participant.type.coding.code: [PPRF, SPRF]
    Encounter.participant[0].extension.value.code: 12
    Encounter.participant[1].extension.value.value: ['+56987650021', ro@example.org]
    Encounter.length.value: 25
    Encounter.diagnosis.extension.value: Control en un mes
    Condition.clinicalStatus.coding.code: active
  3:
    Encounter.participant.extension.value.code: 03
    Encounter.length.value: 2
    Encounter.reasonCode.extension.value: pierdellam
problems:
  4: [profile-required]
