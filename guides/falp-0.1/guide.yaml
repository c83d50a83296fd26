# The core guide of Fundación Arturo López Pérez, from its Patient page and its sources.
title: FALP Core 0.1.0
canonical: https://FALP.cl
extends: cl-core-1.9

codeSystems:
  https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSSexoBiologico: codes/sexes.csv

valueSets:
  https://interoperabilidad.minsal.cl/fhir/ig/eis/ValueSet/VSSexoBiologico:
    https://interoperabilidad.minsal.cl/fhir/ig/eis/CodeSystem/CSSexoBiologico
