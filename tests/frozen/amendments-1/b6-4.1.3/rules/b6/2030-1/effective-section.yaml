# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  - clause: "4.1.3"
    title: Effective flange width of a short beam
    change: replace
    force: requirement
    summary: >-
      If the span is under 30 b_f, and the beam carries one point load or several more than 2 b_f apart, the effective
      width of both flanges is capped by a formula that is lost. b_f is the flange's projection from the web, plus the
      depth of a simple lip, or half the distance between the webs of a box or hat.
    rules:
      flange.is_short_beam:
        title: Whether the cap for short beams applies
        type: boolean
        formula: >-
          span < 30 * flange_projection and point_loads >= 1 and (point_loads == 1 or point_load_spacing > 2 *
          flange_projection)
        note: Here flange_projection includes the depth of a simple lip.
        examples:
          - {given: {span: 1400, flange_projection: 50, point_loads: 1}, expect: true}
          - {given: {span: 1400, flange_projection: 50, point_loads: 2, point_load_spacing: 100}, expect: false}
          - {given: {span: 1500, flange_projection: 50}, expect: false}
      flange.short_beam_width:
        title: Largest effective flange width of a short beam
        symbol: b_ef
        unit: mm
        above: 0
        missing: The formula is lost from the scan; only the list of its symbols remains.
