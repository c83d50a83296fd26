# Senders reuse order numbers and leave them out, so a key also holds the patient and what was
# ordered, and that of a result or a dose its time.
format: 1

settings:
  # `unique` trusts a number to name one order of a patient for ever. A correction may then change
  # a time, and an ORC alone may cancel an order.
  order-numbers: reused

let:
  unique-numbers: $settings.order-numbers = 'unique'
  # The last resort of a key: a resend repeats it, and no other message does.
  message-key: $MSH-10 | join(' ', $MSH-7) | default('-')
