cl-address:
  elements:
    extension:Geolocalizacion: drop

ComunasCl: {context: Element}
ProvinciasCl: {context: Element}
RegionesCl: {context: Element}
CodigoPaises: {name: PaisOrigenNacionalidadCl}
