# What every Chilean HL7v2 mapping needs, whoever its messages are about.
format: 1

settings:
  # What one repeat of a CX field is. Feeds mark a RUN in CX.4 or CX.5, in any repeat.
  identifier-kind: >-
    $($.4 | upper in ('RUN', 'RUT') and $.5 | lookup('identifier-type') not in ('mother', 'provisional'))
    | then('run', $.5 | default('MR') | lookup('identifier-type'))

let:
  sender: $MSH-4.1 | default($MSH-4.2)

check:
  test-message:
    when: $MSH-11.1 | upper in ('T', 'D') and $settings.test-messages != 'accept'
    reject: the message is marked as a test or as training; if it is meant for this server, set test-messages=accept

blocks:
  # One repeat of an XTN field.
  telecom:
    params: [use]
    all-of:
      - block: email
        with: {address: "$.4 | default($.1 | where($. | matches('.*@.*')))"}
      - when: not $.1 | matches('.*@.*')
        block: phone
        with:
          number: $.1 | default($.12, $.5 | prefix('+') | join('', $.6, $.7))
        use: $($.3 = 'CP') | then('mobile', $use)
