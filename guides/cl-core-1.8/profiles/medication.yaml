CoreMedicamentoCl:
  name: MedicamentoCL
  elements:
    .: drop
    identifier: {slicing: value system}
    identifier:DescripcionId: 0..1
    identifier:DescripcionId.use: {patternCode: official}
    identifier:DescripcionId.system: {card: 1..1, patternUri: http://minsal.cl/semantikos/description-id}
    identifier:ConceptId: 0..1
    identifier:ConceptId.use: {patternCode: official}
    identifier:ConceptId.system: {card: 1..1, patternUri: http://minsal.cl/semantikos/concept-id}
