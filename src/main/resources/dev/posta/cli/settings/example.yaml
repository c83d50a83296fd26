# A mapping of this site's own, named example after its file. Rename it, edit it or delete it.
# `posta draft` writes a first mapping for a file of yours, and `posta check` finds its faults.
# docs/mappings.md describes the language.
format: 1
extends: cl/patients

# Only what differs from the shipped mapping stands here, so an upgrade's changes still arrive.
#settings: {facility: '126704'}
#columns: {FICHA: [CLAVE]}
