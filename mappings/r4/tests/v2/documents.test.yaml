# Documents. The patients are made up.
settings:
  zone: UTC
records:
  # Lines of text and a file.
  1:
    DocumentReference.content.attachment.data: [T25lCgpUd28=, JVBERg==]
    DocumentReference.status: current
    DocumentReference.docStatus: final
    DocumentReference.securityLabel.coding.code: R
    DocumentReference.author.display: Eva Madeup
    Observation: []
  # A replacement supersedes its parent.
  8:
    DocumentReference.masterIdentifier.value: [DOC2, DOC1]
    DocumentReference.status: [current, superseded]
    DocumentReference.relatesTo.code: replaces
  # A cancellation.
  11:
    DocumentReference.status: entered-in-error
