# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "13.5.3-1"
    title: Widening
    original_title: Ombygging av overbygning
    terms: [breddeutvidelse, ombygging, overbygning]
    change: replace
    earlier: not_held
    page: 331
    summary: >-
      If a bridge is widened so much that the old part may later be replaced while the new is kept, design the new part
      by the present standards for new bridges.
