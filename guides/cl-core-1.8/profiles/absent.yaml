# These came after 1.8.4.
CoreObservacionCL: drop
CoreAletgiaIntCl: drop
IdentidadDeGenero: drop
SexoBiologico: drop
NombreComercial: drop
ClaseVacuna: drop
Campana: drop
Dosis: drop
ProxFecha: drop

# 1.8.4 has these, for other uses than Posta's. The resources are plain R4.
# One REST call on one resource, which a run is not.
AuditEventCl: drop
# Signed, and Posta signs nothing.
ProvenanceCl: drop
# A record of the national register (RNI), with its campaign and health service.
ImmunizationCL: drop
