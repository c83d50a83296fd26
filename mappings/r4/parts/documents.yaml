# MDM: a DocumentReference for the TXA, with the content of the OBX segments after it.
format: 1

resources:
  patient:
    resources:
      document:
        each: $($type = 'MDM') | then($PID | following('TXA'))
        let:
          body: $TXA | following('OBX')
          files: $body | where($.2 in ('ED', 'RP'))
          prose: $body | where($.2 not in ('ED', 'RP')) | fullText('5')
          number: $TXA-12.1 | default($TXA-12.3, $TXA-16)
          relation: >-
            $($TXA-13.1 and $TXA-13.1 != $TXA-12.1)
            | then($($trigger in ('T09', 'T10')) | then('replaces', $($trigger in ('T05', 'T06')) | then('appends')))
          withdrawn: $trigger = 'T11' or $TXA-19 = 'CA'
        profile: DocumentReference
        key:
          - $patient
          - $TXA-12.2 | default($sender, '-')
          - $number | default($TXA-2 | also($message-key))
        same-key: number
        write: merge
        # A change of status comes without the content, and must not take its place.
        fill-only: {content: $(not ($prose or $files))}
        set:
          masterIdentifier: {block: ei, with: {ei: $TXA-12, type: FILL}}
          identifier.value: $TXA-16
          status: $withdrawn | then('entered-in-error', $($TXA-19 = 'OB') | then('superseded', 'current'))
          docStatus: $withdrawn | then('entered-in-error', $TXA-17 | lookup('hl7-0271'))
          type: {block: cwe, with: {cwe: $TXA-2, table: HL70270}}
          subject: $patient
          date: {value: $TXA-6 | instant, on-error: warn}
          author: $author
          authenticator: $authenticator
          relatesTo:
            when: $relation
            code: $relation
            target: {type: DocumentReference, identifier: {block: ei, with: {ei: $TXA-13, type: FILL}}}
          description: $TXA-25 | first
          securityLabel:
            first-of:
              - {when: "$TXA-18 in ('V', 'R', 'U')", coding: {system: 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality', code: $TXA-18}}
              - {block: cwe, with: {cwe: $TXA-18, table: HL70272}}
          content:
            first-of:
              - all-of:
                  - attachment: {contentType: text/plain; charset=utf-8, data: $prose | base64}
                  - each: $files
                    all-of:
                      - each: $OBX-5
                        attachment: {block: attachment, with: {value: $., type: $OBX-2}}
              - {block: content-unsent, with: {media: $TXA-3}}
          context:
            encounter: $encounter
            period.start: {value: $TXA-4 | dateTime, on-error: warn}
        resources:
          author:
            each: $TXA-9
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          authenticator:
            each: $TXA-10 | default($TXA-22) | first
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          replaced-document:
            when: $relation = 'replaces'
            profile: DocumentReference
            key: [$patient, "$TXA-13.2 | default($sender, '-')", $TXA-13.1]
            write: merge
            fill-only: {content: $relation}
            set:
              masterIdentifier: {block: ei, with: {ei: $TXA-13, type: FILL}}
              status: superseded
              subject: $patient
              content: {block: content-unsent}

blocks:
  # FHIR wants a content even of a document that is only announced.
  content-unsent:
    params: [media?]
    first-of:
      - attachment.contentType: $media | lookup('media-type')
      - attachment.data-absent-reason: unknown
