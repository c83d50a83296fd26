# Vaccinations: an Immunization for each RXA, by the rules of r4/v2.
format: 1
source: hl7v2
accepts: [VXU]
guide: cl-core-1.9
include:
  - parts/clinical-message.yaml
  - r4/parts/immunization-blocks.yaml
  - r4/parts/order-numbers.yaml
  - r4/parts/immunizations.yaml

settings:
  # HL7 has no field for the campaign. Name the one that your feed uses.
  campaign: $RXA | following('OBX', 'ORC') | where($.3.1 | upper in ('CAMPANA', 'CAMPAÑA')) | select($.5.2 | default($.5.1)) | first

resources:
  patient:
    resources:
      immunization:
        let:
          about: $RXA | following('OBX', 'ORC')
          # LOINC's "dose number" and "date vaccine due".
          dose: $about | where($.3.1 = '30973-2') | select($.5) | first
          due: $about | where($.3.1 = '30980-7') | select($.5) | first
        profile: ImmunizationCL
        set:
          Dosis: $dose
          ProxFecha: {value: $due | date, on-error: warn}
          Campana: $settings.campaign
        resources:
          dose-orderer: {profile: CorePrestadorCl}
          vaccinator: {profile: CorePrestadorCl}
          dose-observation: {profile: CoreObservacionCL}

guides:
  # Its Immunization needs codes of the national register that a VXU does not carry.
  cl-core-1.8:
    resources:
      patient:
        resources:
          immunization:
            profile: Immunization
            set: {Dosis: null, ProxFecha: null, Campana: null}
            resources:
              dose-observation: {profile: Observation}
