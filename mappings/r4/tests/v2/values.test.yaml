# Every type of OBX value. The patients are made up.
settings:
  zone: UTC
records:
  # Numbers
  1:
    Observation.where(code.coding.code = 'nm').value.value: '5.20'
    Observation.where(code.coding.code = 'nm').value.code: mg/dL
    Observation.where(code.coding.code = 'nm').value.system: http://unitsofmeasure.org
    Observation.where(code.coding.code = 'below').value.comparator: '<'
    Observation.where(code.coding.code = 'below').value.value: '0.5'
    Observation.where(code.coding.code = 'below').value.unit: G/L
    Observation.where(code.coding.code = 'below').value.code: []
    Observation.where(code.coding.code = 'misnamed').value.unit: per field
    Observation.where(code.coding.code = 'misnamed').value.system: []
    Observation.where(code.coding.code = 'sn').value.comparator: '>='
    Observation.where(code.coding.code = 'sn').value.value: 10
    Observation.where(code.coding.code = 'range').value.low.value: 2
    Observation.where(code.coding.code = 'range').value.high.value: 5
    Observation.where(code.coding.code = 'titre').value.numerator.value: 1
    Observation.where(code.coding.code = 'titre').value.denominator.value: 128
    Observation.where(code.coding.code = 'plus').value: 2 +
    Observation.where(code.coding.code = 'unequal').value: '<> 7'
    Observation.where(code.coding.code = 'backward').value: 5 - 2
    Observation.where(code.coding.code = 'nr').value.low.value: '1.5'
    Observation.where(code.coding.code = 'nr').value.high.code: mg/dL
    Observation.where(code.coding.code = 'cq').value.value: 250
    Observation.where(code.coding.code = 'cq').value.code: mL
    Observation.where(code.coding.code = 'mo').value.value: 1500
    Observation.where(code.coding.code = 'mo').value.unit: CLP
    Observation.where(code.coding.code = 'cp').value.value: 20
    Observation.where(code.coding.code = 'cp').value.unit: USD
    Observation.where(code.coding.code = 'na').value.data: 1 2 E 4
    Observation.where(code.coding.code = 'na').value.dimensions: 1
    Observation.where(code.coding.code = 'ma').value.data: 1 2 3 4 5 6
    Observation.where(code.coding.code = 'ma').value.dimensions: 2
  # Text
  19:
    Observation.where(code.coding.code = 'st').value: 10^9 cells & more
    Observation.where(code.coding.code = 'tx').value: "One\n\nTwo"
    Observation.where(code.coding.code = 'ft').value: "One\nTwo"
    Observation.where(code.coding.code = 'xpn').value: Dr Eva Madeup
    Observation.where(code.coding.code = 'xad').value: '1 Main St, Arica, CL'
    Observation.where(code.coding.code = 'vr').value: A-C
    Observation.where(code.coding.code = 'ei').value: 77^NORTH
  # Codes
  29:
    Observation.where(code.coding.code = 'ce').value.coding.system: http://snomed.info/sct
    Observation.where(code.coding.code = 'ce').value.coding.code: 260385009
    Observation.where(code.coding.code = 'cwe').value.coding.system: http://snomed.info/sct
    Observation.where(code.coding.code = 'cwe').value.coding.code: 260385009
    Observation.where(code.coding.code = 'cne').value.coding.system: http://snomed.info/sct
    Observation.where(code.coding.code = 'cne').value.coding.code: 260385009
    Observation.where(code.coding.code = 'cf').value.coding.system: http://snomed.info/sct
    Observation.where(code.coding.code = 'cf').value.coding.code: 260385009
    Observation.where(code.coding.code = 'id').value.coding.code: Y
    Observation.where(code.coding.code = 'is').value.coding.code: Y
  # Times
  38:
    Observation.where(code.coding.code = 'dt').value: 2024-03-01
    Observation.where(code.coding.code = 'dtm').value: '2024-03-01T09:30:00-03:00'
    Observation.where(code.coding.code = 'ts').value: '2024-03-01T09:30:15+00:00'
    Observation.where(code.coding.code = 'tm').value: '09:30:00'
    Observation.where(code.coding.code = 'dr').value.start: 2024-03-01
    Observation.where(code.coding.code = 'dr').value.end: 2024-03-05
  # Attachments
  46:
    Observation.where(code.coding.code = 'ed').extension.value.contentType: application/pdf
    Observation.where(code.coding.code = 'ed').extension.value.data: JVBERg==
    Observation.where(code.coding.code = 'hex').extension.value.contentType: text/plain
    Observation.where(code.coding.code = 'hex').extension.value.data: SGk=
    Observation.where(code.coding.code = 'rp').extension.value.url: https://example.org/1
    Observation.where(code.coding.code = 'rp').extension.value.contentType: image/jpeg
  # Repeats
  52:
    Observation.where(code.coding.code = 'numbers').component.value.value: [80, 120]
    Observation.where(code.coding.code = 'numbers').value: []
    Observation.where(code.coding.code = 'codes').component.value.coding.code: [a, b]
  # What is not of its type stays as text.
  57:
    Observation.where(code.coding.code = 'comma').value: '4,5 mg/dL'
    Observation.where(code.coding.code = 'day').value: '20240231'
problems:
  57: [value-not-numeric, date-invalid]
