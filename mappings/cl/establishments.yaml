# MINSAL's list of health establishments, as DEIS publishes it.
format: 1
source: table
guide: cl-core-1.9
include: [blocks.yaml]

columns:
  EstablecimientoCodigo: {aliases: [COD_ESTABLECIMIENTO, CODIGO_VIGENTE], required: true}
  EstablecimientoGlosa: {aliases: [NOMBRE_OFICIAL, NOMBRE], required: true}
  EstablecimientoCodigoAntiguo: [CODIGO_ANTIGUO]
  TipoEstablecimientoGlosa: [TIPO_ESTABLECIMIENTO]
  EstadoFuncionamiento:
  ComunaCodigo: [COD_COMUNA]
  ComunaGlosa: [COMUNA]
  TipoViaGlosa:
  NombreVia: [DIRECCION]
  Numero:
  TelefonoMovil_TelefonoFijo: [TELEFONO]
  Latitud:
  Longitud:

tables:
  open:
    Vigente en Operación Habitual: true
    Vigente: true
    Operación Transitoria: true
    Cerrado: false

resources:
  establishment:
    profile: CoreOrganizacionCl
    key: identifier
    write: replace
    set:
      identifier:
        - system: $settings.establishment-system
          value: $EstablecimientoCodigo | localNumber
        - use: old
          system: $settings.establishment-system | suffix(':old')
          value: $EstablecimientoCodigoAntiguo
          key: false
      name: $EstablecimientoGlosa
      type.text: $TipoEstablecimientoGlosa
      active: {value: $EstadoFuncionamiento | lookup('open'), on-error: warn}
      telecom: {block: phone, with: {number: $TelefonoMovil_TelefonoFijo}}
      address:
        block: address
        with:
          street: $TipoViaGlosa | where($. | upper not in ('OTRO', 'SIN DATO')) | join(' ', $NombreVia, $Numero)
          comuna: $ComunaCodigo | default($ComunaGlosa)
        geolocation:
          on-error: warn
          let: {north: $Latitud | decimal, east: $Longitud | decimal}
          when: $north >= -90 and $north <= 90 and $east
          latitude: $north
          longitude: $east

guides:
  # In an organization's address of 1.8, the strings are the codes.
  cl-core-1.8:
    blocks:
      address:
        city: $place.code
        district: $place.province
        state: $place.region
        country: $place | then('152')
