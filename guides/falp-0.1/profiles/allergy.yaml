# FALP builds on CL Core 1.9.1, where this id is misspelt. Mappings find it by the later spelling.
https://hl7chile.cl/fhir/ig/clcore/StructureDefinition/CoreAlergiaIntCl:
  id: CoreAletgiaIntCl
  name: CoreAlergiaIntCl
