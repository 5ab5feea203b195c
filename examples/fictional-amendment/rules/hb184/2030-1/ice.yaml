# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
# Under 'change: amend', all that is not named stays as it was. A null removes a key.
clauses:
  - clause: "5.5.2"
    change: amend
    rules:
      ice.slope_factor:
        examples:
          - {given: {front_inclination: 15}, expect: 1}
          - {given: {front_inclination: 30}, expect: 0.85}
          - {given: {front_inclination: 50}, error: out_of_range}
