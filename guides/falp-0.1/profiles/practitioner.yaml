PrestadorIndividual:
  base: CorePrestadorCl
  elements:
    extension:Nacionalidad: {card: 0..*, type: CodigoPaises}
    extension:Mension: {card: 0..1, type: Mension}
    identifier: 1..*
    name: 1..1
    address.state: 1..1

# The mención of a professional degree, as FALP spells it.
Mension:
  base: Extension
  context: Practitioner
  elements:
    value[x]: {type: string}
