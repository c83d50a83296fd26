CoreOrganizacionCl:
  name: OrganizacionCL
  base: Organization
  elements:
    address: {type: cl-address}

CoreLocalizacionCl:
  name: LocalizacionCL
  base: Location
  elements:
    address: {type: cl-address}
    managingOrganization: {type: Reference(CoreOrganizacionCl)}
