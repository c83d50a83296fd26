Paciente:
  id: PacienteFalp
  elements:
    address: 1..*
    contact: 1..*

PrestadorIndividual:
  id: PrestadorIndFalp
  name: PrestadorIndividualFalp
