records:
  1:
    Immunization.meta.profile.all(endsWith('/ImmunizationCL')): true
    Immunization.status: [completed, not-done]
    Immunization.vaccineCode.coding.code: ['88', '03']
    Immunization.first().occurrence: 2024-04-02T09:30:00-03:00
    Immunization.lotNumber: L2403
    Immunization.doseQuantity.value: 0.5
    Immunization.extension.where(url.endsWith('/Dosis')).value: 1
    Immunization.extension.where(url.endsWith('/ProxFecha')).value: 2024-05-02
    Immunization.extension.where(url.endsWith('/Campana')).value: Influenza 2024
    Practitioner.identifier.value: 30660009-5
