# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  member:
    title: Member of a beam floor
    choices: {slab: Slab, secondary_beam: Secondary beam, primary_beam: Primary beam}

clauses:
  - clause: "3.1"
    title: Use of the answers
    original_title: Inledning
    terms: [utvärdering]
    force: advice
    summary: >-
      The answers are the basis of the design, and can tell the operating staff the limits of the frame. For both uses
      they must be simplified until they are easy to handle and to describe.

  - clause: "3.2"
    title: Equivalent load
    original_title: Ekvivalent belastning
    terms: [ekvivalent last, utbredd last, bjälklag]
    force: advice
    summary: >-
      Describe a floor's imposed load in three parts: permanent bound loads of known size and place, and a uniform load
      q and a free point load P that act together. Choose q and P so that no member is stressed less than by the real
      loads, and so that they are easy to use and to state without ambiguity. P usually needs only a couple of trial
      positions. It remedies the weakness of a uniform load alone, whose right size depends on the loaded area; earlier
      practice sometimes met that by lowering the load from slab to secondary and primary beams.
    rules:
      floor.equivalent_load:
        title: Equivalent load of a floor, as fixed loads, q and P
        procedure: floor
        reading:
          status: interpreted
          reason: >-
            The report compares moments and shear forces, but gives no structural model. Members are taken as simply
            supported, and each short-term load acts together with all long-term ones.
        definition:
          checklist: {rule: checklist.all}
          strip_width: {rule: floor.strip_width}
          accidental_factor: {rule: accidental.factor}
          scales: {rule: plan.scales}
          at_once: {long: all, short: {rule: floor.short_term_loads_at_once}}
          accidental_required: {rule: accidental.design_required, inputs: {safety_class: safety_class}}
          vehicle:
            rule: vehicle.axle_load
            inputs: {weight: vehicle_weight, payload: payload, dynamic_allowance: dynamic_allowance}
          machine: {rule: machine.total_weight, inputs: {weight: machine_weight, foundation: foundation_weight}}
          rack: {rule: pipes.local_load, inputs: {weight: pipe_weight, width: rack_width}}
          stack_height:
            rule: storage.stack_height
            inputs: {allowed: allowed_load, load: full_stack_load, height: full_stack_height}
          daily_cycles:
            rule: fatigue.load_cycles
            inputs: {per_day: cycles_per_day, days_per_year: days_per_year, service_life: service_life}
          yearly_cycles:
            rule: fatigue.occasional_load_cycles
            inputs: {per_year: cycles_per_year, service_life: service_life}
      floor.strip_width:
        title: Width of the strip of slab that carries a concentrated load
        symbol: b_s
        unit: m
        above: 0
        value: 1
        reading:
          status: interpreted
          reason: >-
            The report gives no width. A strip of one metre, with no spreading beyond it, carries both the real loads
            and P. Override it with the effective width of the slab.
      floor.earlier_practice_load:
        title: Uniform load in the example of earlier practice
        unit: kN/m^2
        force: information
        caveat: An example of older practice, and no design value for a given floor.
        lookup: {table: earlier-practice.csv, title: Earlier practice, result: load, match: {member: member}}
        examples:
          - {given: {member: slab}, expect: 20}
          - {given: {member: secondary_beam}, expect: 16, warns: [uncertain]}
          - {given: {member: primary_beam}, expect: 10}

  - clause: "3.3.1"
    title: Permanent bound loads
    original_title: Permanenta bundna laster
    terms: [bunden last]
    force: advice
    summary: >-
      Use their real size and place. Many small loads may be replaced by a uniform one. Early in the design more loads
      are covered by the uniform load; as they become final, enter them at their places and reduce it to match.

  - clause: "3.3.2"
    title: Permanent free loads
    original_title: Permanenta fria laster
    terms: [fri last]
    force: advice
    summary: In principle, treat them as variable loads.

  - clause: "3.4.1"
    title: Variable bound loads
    terms: [variabel last, bunden last, lastkombination]
    force: advice
    summary: >-
      Design for the worst combination that can reasonably occur (chapter 5). A lone variable load takes its maximum.
      Adding the maxima of several, above all large and brief ones, is possible in theory but can oversize the member
      unreasonably. Which risk to accept remains a judgement, even with the probabilistic guidance of SBN 80.
    rules:
      floor.short_term_loads_at_once:
        title: Number of short-term loads that act together with the long-term ones
        type: integer
        min: 1
        value: 1
        caveat: "Give 'duration: long' to a load that can act together with another short-term one, or raise this number."
        reading:
          status: interpreted
          reason: The report leaves the risk to the designer's judgement. Its example compares one brief load at a time.

  - clause: "3.4.2"
    title: Variable free loads
    original_title: Variabla fria laster
    terms: [fri last]
    force: advice
    summary: Find the position that is worst for the member, and then treat the load as a bound one.

  - clause: "3.5"
    title: Load plans
    original_title: Resultatredovisning
    terms: [lastplan, belastningsplan]
    force: advice
    summary: >-
      Show the result on load plans at 1:500 or 1:200. Keep them through the whole design, revise them as the loads
      become better known, and hand them to the operating staff when the building is finished.
    rules:
      plan.scales:
        title: Scales of a load plan, as 1 to this number
        type: list
        value: [200, 500]
