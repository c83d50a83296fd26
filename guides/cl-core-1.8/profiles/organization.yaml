# The strings of these addresses are themselves the codes.
CoreOrganizacionCl:
  elements:
    identifier: 1..*
    address: drop
    address.city: {binding: required VSCodigosComunaCL}
    address.district: {binding: required VSCodigosProvinciasCL}
    address.state: {binding: required VSCodigosRegionesCL}
    address.country: {binding: required CodPais}

CoreLocalizacionCl:
  elements:
    .: drop
    address.city: {binding: required VSCodigosComunaCL}
    address.district: {binding: required VSCodigosProvinciasCL}
    address.state: {binding: required VSCodigosRegionesCL}
    address.country: {binding: required CodPais}
