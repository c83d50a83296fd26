# A finished remote encounter. One in person cannot meet this, and is plain R4.
EncounterCL:
  elements:
    extension:notas: {card: 0..1, type: NotasEncuentro}
    class.code: {patternCode: VR}
    type: {card: 1..*, binding: drop}
    type.extension:type: {card: 1..1, type: TiposEncuentro}
    serviceType: {card: 1..1, binding: drop}
    serviceType.extension:serviceType: {card: 1..1, type: TiposServicio}
    subject: {card: 1..1, type: Reference(CorePacienteCl)}

    participant.individual: drop
    participant: {slicing: value type.coding.code}
    participant:partPrincipal: 1..1
    participant:partPrincipal.extension:especialidad: {card: 1..1, type: VSEspecialidadesDeisCL}
    participant:partPrincipal.type: {card: 1..1, binding: required encounter-participant-type}
    participant:partPrincipal.type.coding.code: {card: 1..1, patternCode: PPRF}
    participant:partPrincipal.individual: {card: 1..1, type: Reference(CorePrestadorCl)}
    participant:partSecundario: 0..*
    participant:partSecundario.extension:contact: {card: 1..*, type: ContactoParticipantes}
    participant:partSecundario.type: {card: 1..1, binding: required encounter-participant-type}
    participant:partSecundario.type.coding.code: {card: 1..1, patternCode: SPRF}

    appointment.display: 1..1
    period: 1..1
    period.start: 1..1
    period.end: 1..1
    length: 1..1
    reasonCode: 1..1
    reasonCode.extension:reasonCode: {card: 0..1, type: RazonNOrealizarse}
    reasonCode.text: 1..1
    diagnosis.extension:observaciones: {card: 0..1, type: ObservacionesDiagnostico}
    diagnosis.condition: {type: Reference(Condition)}
    serviceProvider: 1..1

TiposEncuentro:
  name: TiposEncuentroRemotoCL
  base: Extension
  context: Element
  elements:
    value[x]: {type: code, binding: extensible VSTiposEncuentroCL}

TiposServicio:
  name: TiposdeservicioCL
  base: Extension
  context: Element
  elements:
    value[x]: {type: code, binding: extensible VSTiposServicio}

# An extension, though it has its value set's id.
VSEspecialidadesDeisCL:
  name: EspecialidadCL
  base: Extension
  context: Element
  elements:
    value[x]: {type: Coding, binding: extensible VSEspecialidadesDeisCL}

ContactoParticipantes:
  name: ContactopartCL
  base: Extension
  context: Element
  elements:
    value[x]: {type: ContactPoint}
    value[x].system: {binding: required VSContactosec}

# Why the encounter did not take place.
RazonNOrealizarse:
  name: RazonNOTatencionCL
  base: Extension
  context: Element
  elements:
    value[x]: {type: code, binding: extensible VSRazonNOT}

ObservacionesDiagnostico:
  name: ObservacionesNotas
  base: Extension
  context: Element
  elements:
    value[x]: {type: string}

NotasEncuentro:
  name: NotasCL
  base: Extension
  context: Element
  elements:
    value[x]: {type: string}
