# Any HL7v2 feed as plain FHIR R4. docs/hl7v2.md says what is made from what.
# Every resource is nested under its patient, so two patients of one message never share data.
format: 1
source: hl7v2
guide: r4
include:
  - blocks.yaml
  - parts/patient.yaml
  - parts/encounter.yaml
  - parts/relatives.yaml
  - parts/coverage.yaml
  - parts/history.yaml
  - parts/observation-blocks.yaml
  - parts/immunization-blocks.yaml
  - parts/order-numbers.yaml
  - parts/results.yaml
  - parts/immunizations.yaml
  - parts/documents.yaml
  - parts/appointments.yaml
  - parts/orders.yaml
  - parts/prescriptions.yaml

settings:
  # What becomes of a message marked as a test or as training: accept, warn or reject.
  test-messages: warn
  # The same for a merge or a correction under convert, which can read no server: warn or reject.
  bundle-merges: warn
