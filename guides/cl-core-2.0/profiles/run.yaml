cl-identifier-rut:
  name: IdentifierRut
  base: Identifier
  elements:
    .:
      invariants:
        # The published pattern has no anchors, so it finds digits in 12345678-5 too.
        cl-ident-1:
          human: a RUN is digits only and below 99999999, with its check digit in DigitoVerificador
          expression: value.matches('^[0-9]{1,8}$') and value.toInteger() < 99999999
    extension:DigitoVerificador: {card: 1..1, type: DigitoVerificador}
    value: 1..1

DigitoVerificador:
  base: Extension
  context: Identifier
  elements:
    .:
      invariants:
        cl-dv-1:
          human: a check digit is one of 0 to 9, k and K
          expression: value.matches('^[0-9kK]$')
    value[x]: {card: 1..1, type: string}
