# VXU: an Immunization for each RXA, with the Observations that follow it.
format: 1

resources:
  patient:
    resources:
      immunization:
        each: $($type = 'VXU') | then($PID | following('RXA'))
        let:
          orc: $RXA | preceding('ORC', 'RXA')
          # Registries put 9999 on every dose that was not given.
          number: $orc.3 | default($orc.2) | where($.1 != '9999')
          dose-key: >-
            $number.2 | default($sender, '-') | also($number.1,
            $(not ($unique-numbers and $number.1)) | then($RXA-5.1 | default($RXA-5.2) | also($RXA-3)))
        # CVX 998 holds the place of an RXA in a message that reports no vaccine.
        when: $RXA-5 != '998'
        profile: Immunization
        key: [$patient, $dose-key]
        same-key: number
        set:
          block: immunization
          patient: $patient
          encounter: $encounter
          performer (ordered): {each: $dose-orderer, function: OP, actor: $.}
          performer (gave): {each: $vaccinator, function: AP, actor: $.}
        resources:
          dose-orderer:
            each: $orc.12
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          vaccinator:
            each: $RXA-10
            profile: Practitioner
            write: create
            in-passing: true
            display: $.3 | join(' ', $.2)
            set: {block: xcn, with: {xcn: $.}}
          dose-observation:
            each: $RXA | following('OBX', 'ORC')
            profile: Observation
            key: [$patient, $dose-key, "$OBX-3.1 | default($OBX-3.2, '-') | also($OBX-4 | fullText)"]
            same-key: number
            set: {block: observation, partOf: $immunization, subject: $patient}
