records:
  1:
    Composition.relatesTo.code: replaces
    Composition.relatesTo.target.value: E-1
    Condition.code.coding.code: [I10, E11.9, J45]
    # Prose under a heading is no entry.
    AllergyIntolerance.code.text: Yodo
    AllergyIntolerance.reaction.manifestation.text: Edema
    Composition.section.title: [Diagnósticos, Alergias y reacciones adversas, Alergias, Adjuntos]
    DocumentReference.content.attachment.contentType: application/pdf
  12:
    Composition.status: entered-in-error
problems:
  18: [key-missing]
