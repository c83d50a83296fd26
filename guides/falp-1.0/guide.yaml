# From the guide's Practitioner page and its sources.
title: FALP Core 1.0.0
extends: falp-0.1
movedTo: https://falp.cl/fhir/ig/corefalp
