# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
# Under 'change: amend', all that is not named stays as it was. A null removes a key.
clauses:
  - clause: "3.2.3.3"
    change: amend
    summary: >-
      A raised surface or a kerb sets a footway apart only if it stands at least 0.25 m above the wearing course (see
      reference /4/, part I, 2.3.2). The paragraphs before this one are not held.
    rules:
      footway.min_kerb_height:
        value: 0.25
        examples: [{expect: 0.25}]
