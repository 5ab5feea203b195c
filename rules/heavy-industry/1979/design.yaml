# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  safety_class:
    title: Safety class
    type: integer
    choices: {1: Less serious, 2: Serious, 3: Very serious}
    default: 3
  load_source:
    title: What the load comes from
    choices:
      machine: Weight of motors, gearboxes and the like
      roll_on_prepared_supports: The stone roll on prepared supports during a change of rolls
      marked_storage: Temporary storage of paper in a place that is meant and marked for it
      unmarked_storage: Temporary storage of paper elsewhere
      pipe_rack: Pipe rack
      truck: Truck with its load
      general: The uniform imposed load q
      free_point_load: The free point load P
      upper_limit: A load that is taken at its firm upper limit
      well_known: Another load of well-known size and place
  upper_limit: {title: Firm upper limit of the load, symbol: Q_max, unit: kN, min: 0}
  load_origin:
    title: Origin of the load, in the order of uncertainty
    choices_from: {table: uncertainty.csv, key: origin, title: description}

clauses:
  - clause: "5.1"
    title: Principles of the Swedish building code
    original_title: Olika principer enl. Svensk Byggnorm
    terms: [partialkoefficient, gränstillstånd]
    force: advice
    summary: >-
      An outline of the partial-factor method in chapter 21A of SBN 80, then still to come after SBN 75; it omits some
      of that code's modifications. Two ultimate combinations apply. One has the permanent loads (mean values, factor
      1.0), one variable load (characteristic value, 1.3) and the other variable loads (usual values, 1.0). The other
      has the permanent loads, one accidental load (a value that is hardly ever exceeded) and all variable loads at
      their usual values, each with 1.0. Characteristic and usual values roughly match the older exceptional and usual
      ones. The factor reflects how well a load is known, so all or part of a well-known variable load may take 1.0. The
      accidental combination is needed only in safety class 3, unless economy argues for more. The classes are 1 (less
      serious), 2 (serious) and 3 (very serious), by the risk of injury or, if wished, by the cost of a failure; a
      higher one means lower design strengths and more inspection. Serviceability checks, chiefly of cracks and
      deformations in normal use, take long-term loads alone or all loads, as their purpose requires.
    rules:
      accidental.design_required:
        title: Whether a member must be designed for accidental loads
        type: boolean
        cases:
          - {when: safety_class == 3, value: true}
          - {when: otherwise, value: false}
        examples:
          - {given: {safety_class: 3}, expect: true}
          - {given: {safety_class: 2}, expect: false}
          - {given: {safety_class: 1}, expect: false}
      factor.permanent: {title: Partial factor on a permanent load, symbol: γ_f, value: 1.0}
      factor.leading: {title: Partial factor on the leading variable load, symbol: γ_f, value: 1.3}
      factor.accompanying: {title: Partial factor on a variable load at its usual value, symbol: γ_f, value: 1.0}
      factor.accidental: {title: Partial factor on an accidental load, symbol: γ_f, value: 1.0}
      load.usual_ratio:
        title: Usual value of a variable load, as a share of its characteristic value
        symbol: ψ
        min: 0
        max: 1
        cases:
          - {when: "load_source == 'upper_limit'", value: 1, note: By 5.2.2 the limit is the load's value.}
          - when: otherwise
            missing: The report never quantifies a usual value. Give it, as a share of the characteristic value, in psi_0.
        examples:
          - {given: {load_source: upper_limit}, expect: 1}
          - {given: {load_source: truck}, error: not_in_source}
      actions.categories:
        title: Categories of loads
        procedure: combination
        definition:
          input: load_source
          kind: {rule: actions.kind}
          may_be_accidental: true
          psi_0: {rule: load.usual_ratio}
          fixed: [machine, roll_on_prepared_supports, truck]
          together:
            - of: [general, free_point_load]
              reason: The uniform load q and the free point load P are one imposed load (3.2 and 5.4.2).
          cautions:
            - of: [machine, upper_limit, well_known]
              kind: permanent
              reason: >-
                As a permanent load it counts also where it is favourable. By 5.4.1, check what happens when it is
                taken away: give it as variable, with psi_0 = 1.
      actions.kind:
        title: Kind of a load in a combination
        type: text
        cases:
          - {when: "load_source in ['machine', 'upper_limit', 'well_known']", value: any, note: By 5.2.2 and 5.4.1.}
          - {when: otherwise, value: variable}
        reading:
          status: interpreted
          reason: A load that is brief (5.4.1), free (3.3.2) or has a factor above 1.0 (5.4.3) is combined as a variable one.
        examples:
          - {given: {load_source: machine}, expect: any}
          - {given: {load_source: pipe_rack}, expect: variable}
          - {given: {load_source: roll_on_prepared_supports}, expect: variable}
      combination.ultimate:
        title: Ultimate limit state, with a leading variable load
        procedure: combination
        note: The factor on the leading load follows its source, by 5.2.2, 5.4.2 and 5.4.3.
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: ultimate
              permanent: {unfavourable: {rule: factor.permanent}, favourable: {rule: factor.permanent}}
              leading: {rule: load.partial_factor}
              variable: [{rule: factor.accompanying}, psi_0]
      combination.accidental:
        title: Ultimate limit state, with an accidental load
        procedure: combination
        valid:
          - when: accidental.design_required
            reason: >-
              Only safety class 3 is designed for accidental loads. Where economy justifies it in a lower class, give
              accidental.design_required as true.
        definition:
          categories: {rule: actions.categories}
          needs_accident: true
          expressions:
            - name: accidental
              permanent: {unfavourable: {rule: factor.permanent}, favourable: {rule: factor.permanent}}
              accidental: {rule: factor.accidental}
              variable: [{rule: factor.accompanying}, psi_0]

  - clause: "5.2.1"
    title: Uncertainty of loads
    original_title: Allmänt
    terms: [osäkerhet, lastbedömning]
    force: advice
    summary: >-
      Characteristic and usual values carry the statistical part of a load's uncertainty, and partial factors the rest.
      Its sources are scatter, poor knowledge of the load, and doubtful forecasts.

  - clause: "5.2.2"
    title: Loads with an upper limit
    original_title: Laster med övre gräns
    terms: [osäkerhet]
    force: advice
    summary: >-
      Where a load cannot pass a definite maximum, as in a tank of liquid, design for that maximum as a permanent load
      with the factor 1.0, however much the load varies below it.
    rules:
      factor.upper_limit: {title: Partial factor on a load that is taken at its firm upper limit, symbol: γ_f, value: 1.0}
      load.limited_design_value:
        title: Design value of a load with a firm upper limit
        symbol: Q_d
        unit: kN
        formula: factor.upper_limit * upper_limit
        examples:
          - {given: {upper_limit: 250}, expect: 250}

  - clause: "5.2.3"
    title: Loads in order of uncertainty
    original_title: Exemplifiering
    terms: [osäkerhet, lastbedömning]
    force: advice
    summary: >-
      From the most certain to the least: the weight of beams, columns and slab; of foundations; of machines; products on
      the production line; products that leave it; vehicles; collisions; a burst high-pressure pipe; explosions.
    rules:
      load.uncertainty_rank:
        title: Place in the order from the most certain load, 1, to the least
        type: integer
        lookup: {table: uncertainty.csv, title: Order of uncertainty, result: rank, match: {origin: load_origin}}
        examples:
          - {given: {load_origin: structure}, expect: 1}
          - {given: {load_origin: vehicle}, expect: 6}
          - {given: {load_origin: explosion}, expect: 9}

  - clause: "5.3.1"
    title: Why duration matters
    original_title: Betydelsen av lastens varaktighet
    terms: [långtidslast, korttidslast]
    force: advice
    summary: >-
      Keep long-term loads apart for four checks: creep deformation, stability under creep, the strength of materials
      such as timber, and how harmful a crack in concrete is. Whether concrete cracks at all is checked with the total
      load.

  - clause: "5.3.2"
    title: Long and short duration
    original_title: Allmänt om lasters varaktighet
    terms: [långtidslast, korttidslast]
    force: advice
    summary: >-
      No time limit between long and short is given, since it differs with the check and between concrete, timber and
      plastics. The highest loads tend to be the briefest.

  - clause: "5.3.3"
    title: Examples of duration
    terms: [varaktighet, långtidslast, korttidslast]
    force: advice
    summary: >-
      Long-term: the weight of foundations and machines, paper rolls that are stored in their intended place, and pipe
      racks. Short-term: machine parts during repair or maintenance, paper rolls that are set aside during a disturbance,
      and vehicles.
    rules:
      load.duration:
        title: Duration of a load
        type: text
        lookup: {table: durations.csv, title: Examples of duration, result: duration, match: {source: load_source}}
        examples:
          - {given: {load_source: machine}, expect: long}
          - {given: {load_source: pipe_rack}, expect: long}
          - {given: {load_source: marked_storage}, expect: long}
          - {given: {load_source: unmarked_storage}, expect: short}
          - {given: {load_source: roll_on_prepared_supports}, expect: short}
          - {given: {load_source: truck}, expect: short}
          - {given: {load_source: general}, error: not_in_source}

  - clause: "5.4.1"
    title: Load values at the ultimate limit state
    original_title: Val av lastvärden
    terms: [brottgränstillstånd]
    force: advice
    summary: >-
      Many industrial loads are either zero or one well-defined value, such as the weight of a machine part; use its mean
      value. A load that is hardly ever absent, such as a motor, may be treated as permanent, but check whether removing
      it is unfavourable. A brief load, such as a part on prepared supports, is variable even if it is as well known as a
      permanent one. The greatest uncertainty is a change of operation, so economy usually justifies higher imposed loads
      than safety alone would need.

  - clause: "5.4.2"
    title: Partial factors at the ultimate limit state
    terms: [brottgränstillstånd, partialkoefficient]
    force: advice
    summary: >-
      The factor covers the risk that a load is worse than assumed. Where both size and place are well known, as for most
      large loads, use 1.0. The free point load and the uniform load, which give the premises their flexibility, together
      take 1.3 as the leading load of a combination.
    rules:
      factor.well_known: {title: Partial factor on a load of well-known size and place, symbol: γ_f, value: 1.0}

  - clause: "5.4.3"
    title: Examples of partial factors
    terms: [brottgränstillstånd, partialkoefficient]
    force: advice
    summary: >-
      1.0 for the weight of motors and gearboxes, and for the stone roll on prepared supports. 1.1 to 1.2 for temporary
      storage of paper in a marked place. 1.3 for such storage elsewhere, for pipe racks, for a loaded truck, and for the
      uniform load q.
    rules:
      load.partial_factor:
        title: Partial factor on a load
        symbol: γ_f
        cases:
          - {when: "load_source == 'free_point_load'", then: factor.leading}
          - {when: "load_source == 'upper_limit'", then: factor.upper_limit}
          - {when: "load_source == 'well_known'", then: factor.well_known}
          - when: otherwise
            lookup: {table: partial-factors.csv, title: Partial factors, result: factor, match: {source: load_source}}
        examples:
          - {given: {load_source: machine}, expect: 1.0}
          - {given: {load_source: roll_on_prepared_supports}, expect: 1.0}
          - {given: {load_source: marked_storage}, expect: 1.2, warns: [range]}
          - {given: {load_source: unmarked_storage}, expect: 1.3}
          - {given: {load_source: pipe_rack}, expect: 1.3}
          - {given: {load_source: truck}, expect: 1.3}
          - {given: {load_source: general}, expect: 1.3}
          - {given: {load_source: free_point_load}, expect: 1.3, note: Printed in 5.4.2.}
          - {given: {load_source: upper_limit}, expect: 1.0, note: Printed in 5.2.2.}
          - {given: {load_source: well_known}, expect: 1.0, note: Printed in 5.4.2.}
      load.partial_factor_min:
        title: Partial factor on a load, at the lower end of a printed interval
        symbol: γ_f,min
        cases:
          - when: "load_source == 'marked_storage'"
            lookup:
              {table: partial-factors.csv, title: Partial factors, result: factor, match: {source: load_source}, take: lower}
          - {when: otherwise, then: load.partial_factor}
        examples:
          - {given: {load_source: marked_storage}, expect: 1.1}
          - {given: {load_source: truck}, expect: 1.3}

  - clause: "5.5.1"
    title: Load values in service
    original_title: Val av lastvärden
    terms: [bruksgränstillstånd, lastvärde]
    force: advice
    summary: >-
      Serviceability is normal use, so count every load of normal operation. Somewhat simplified, that is the permanent
      bound loads and q: the free point load P is what the ultimate limit state adds.
    rules:
      service.load_factor:
        title: Factor on a variable load in normal use
        formula: 0 if load_source == 'free_point_load' else factor.serviceability
        examples:
          - {given: {load_source: free_point_load}, expect: 0}
          - {given: {load_source: general}, expect: 1}
      service.long_term_factor:
        title: Factor on a variable load where only long-term loads matter
        cases:
          - {when: "load_source == 'free_point_load'", value: 0}
          - when: "load_source in ['general', 'upper_limit', 'well_known']"
            then: factor.serviceability
            reading: {status: interpreted, reason: The report gives no duration for this load. It counts in full.}
          - {when: "load.duration == 'long'", then: factor.serviceability}
          - {when: otherwise, value: 0}
        examples:
          - {given: {load_source: pipe_rack}, expect: 1}
          - {given: {load_source: truck}, expect: 0}
          - {given: {load_source: general}, expect: 1}
          - {given: {load_source: free_point_load}, expect: 0}
      combination.serviceability:
        title: Serviceability, with all loads of normal use
        procedure: combination
        reading:
          status: interpreted
          reason: Every variable load but P acts at the value that is given for it, since that value stands for normal use.
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: serviceability
              permanent: {unfavourable: {rule: factor.serviceability}, favourable: {rule: factor.serviceability}}
              variable: {rule: service.load_factor}
      combination.long_term:
        title: Serviceability, with long-term loads alone
        procedure: combination
        note: For creep and the width of cracks; see 5.1 and 5.3.1.
        definition:
          categories: {rule: actions.categories}
          expressions:
            - name: long-term
              permanent: {unfavourable: {rule: factor.serviceability}, favourable: {rule: factor.serviceability}}
              variable: {rule: service.long_term_factor}

  - clause: "5.5.2"
    title: Partial factors in service
    original_title: Val av partialkoefficienter
    terms: [bruksgränstillstånd]
    force: advice
    summary: The load values already stand for normal use, so the factor is 1.0 throughout.
    rules:
      factor.serviceability: {title: Partial factor in the serviceability limit state, symbol: γ_f, value: 1.0}

  - clause: "5.5.3"
    title: Where serviceability governs
    terms: [bruksgränstillstånd]
    force: advice
    summary: >-
      Serviceability gains weight with the area that a member carries. In the example's concrete floor it probably needs
      no attention in the slab and secondary beams, which P sizes. It may limit the deflection of primary beams, and
      through settlement it very likely sizes spread footings.

  - clause: "5.6"
    title: Benefits of the new principles
    original_title: Fördelar med dimensionering enl. nya principer
    terms: [partialkoefficient]
    force: advice
    summary: >-
      Partial factors share the margin between load and material by how uncertain each is. The gain over older practice
      is largest where the load is certain, as in a column under a water tank with an overflow, whose margin is nearly
      all on the material. Where the load is the unknown, as under a large balcony by a busy street, little changes.
