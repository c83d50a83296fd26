CoreDiagnosticoCl:
  elements:
    clinicalStatus: 1..1
    code: {card: 1..1, binding: preferred VSDiagnosticosSCT}
    code.text: 1..1
    subject: {type: Reference(CorePacienteCl)}
    subject.reference: 1..1
