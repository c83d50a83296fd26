# Appointments. The patients are made up.
settings:
  zone: UTC
records:
  # The end comes from the length.
  1:
    Appointment.status: booked
    Appointment.end: '2024-04-01T10:15:00+00:00'
    Appointment.minutesDuration: 45
    Appointment.comment: Bring results
    Appointment.serviceType.text: Electrocardiogram
    Appointment.participant.actor.where(type != 'Patient' or type.empty()).display: [Carl Madeup, Eva Madeup, CARD 12, Recorder]
  # The event counts for more than SCH-25.
  11:
    Appointment.status: cancelled
    Appointment.cancelationReason.text: Ill
  # No end is invented.
  14:
    Appointment.count(): 2
    Appointment.first().end.extension.value: unknown
