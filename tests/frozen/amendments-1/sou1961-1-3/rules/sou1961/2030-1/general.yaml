# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs: {load_type: {title: Type of load, choices_from: {table: load-types.csv, key: load, title: description}}}
clauses:
  - clause: "1:3"
    title: Permanent and temporary loads
    change: replace
    force: requirement
    page: 8
    summary: >-
      Self-weight is permanent, and so is the earth or water pressure that normally acts on the structure. Other loads
      are in general temporary.
    rules:
      load.duration:
        title: Whether a load is permanent or temporary
        type: text
        lookup: {table: load-types.csv, title: The list of loads, result: duration, match: {load: load_type}}
        examples:
          - {given: {load_type: earth_pressure}, expect: permanent}
          - {given: {load_type: snow}, expect: temporary}
      load.is_permanent:
        title: Whether a load is permanent
        type: boolean
        formula: load.duration == 'permanent'
        examples:
          - {given: {load_type: self_weight}, expect: true}
          - {given: {load_type: traffic}, expect: false}
