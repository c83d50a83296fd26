# Orders. The patients are made up.
settings:
  zone: UTC
records:
  # Two tests under one number.
  1:
    ServiceRequest.code.text: [Potassium, Sodium]
    ServiceRequest.status: [active, active]
    ServiceRequest.intent: [order, reflex-order]
    ServiceRequest.first().priority: stat
    ServiceRequest.first().occurrence: '2024-03-11T08:00:00+00:00'
    ServiceRequest.first().requester.display: Eva Madeup
    ServiceRequest.note.text: Left arm
    ServiceRequest.supportingInfo.count(): 1
    ServiceRequest.specimen.count(): 1
    Observation.count(): 1
  # A cancellation counts for more than ORC-5.
  10:
    ServiceRequest.status: [revoked, completed, active]
    ServiceRequest.last().code.text: Low salt
    ServiceRequest.last().occurrence.code.coding.code: BID
problems:
  18: [order-unnamed]
