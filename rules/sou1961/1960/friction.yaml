# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  contact:
    title: Materials that slide on each other
    choices:
      steel_on_steel: Steel or iron on steel or iron
      steel_on_bronze: Steel or iron on bronze
      bronze_on_bronze: Bronze on bronze
      metal_on_wood: Metal on wood
  sliding_surface:
    title: State of the sliding surfaces
    choices:
      dry: Machined, uncorroded and dry
      in_water: Machined, uncorroded and in water
      lubricated: Machined, uncorroded and lubricated
      rough: Unmachined or corroded
  rolling_surface:
    title: State of the rolling surfaces
    choices: {clean: Clean and uncorroded, dirty: Dirty or corroded}
  normal_force: {title: "Force on the sliding surface, pivot, journal or roller", symbol: Q, unit: tf, min: 0}
  journal_radius: {title: Radius of the pivot or journal, symbol: r, unit: cm, above: 0}

clauses:
  - clause: "6:3"
    title: Friction coefficients
    original_title: Friktionskoefficienter
    terms: [friktion, friktionstal]
    page: 48
    summary: >-
      The coefficients of 6:31 to 6:33 apply unless others are shown to be more correct. For bridge bearings see 3:4.

  - clause: "6:31"
    title: Sliding friction
    original_title: Släpfriktion
    terms: [glidfriktion, friktionskoefficient]
    page: 48
    summary: >-
      The friction force is μ times the normal force. The coefficient is given for steel, bronze and wood, with machined
      surfaces that are dry, in water or lubricated, and with unmachined or corroded ones. The lubricated values for
      steel on bronze and bronze on bronze are lost in the scan.
    rules:
      friction.sliding_coefficient:
        title: Coefficient of sliding friction
        symbol: μ
        min: 0
        lookup:
          table: 6-31-sliding-friction.csv
          title: The table of sliding friction
          result: coefficient
          match: {contact: contact, condition: sliding_surface}
        caveat: These are values that friction can reach. The text sets no least value to rely on where friction helps.
        examples:
          - {given: {contact: steel_on_bronze, sliding_surface: dry}, expect: 0.2}
          - {given: {contact: steel_on_steel, sliding_surface: rough}, expect: 0.9, warns: [range]}
          - {given: {contact: steel_on_bronze, sliding_surface: lubricated}, error: not_in_source}
          - {given: {contact: steel_on_bronze, sliding_surface: rough}, error: out_of_range}
      friction.sliding_coefficient_min:
        title: Coefficient of sliding friction, lower end
        symbol: μ_min
        lookup:
          table: 6-31-sliding-friction.csv
          title: The table of sliding friction
          result: coefficient
          match: {contact: contact, condition: sliding_surface}
          take: lower
        caveat: The text sets no least value to rely on where friction helps.
        examples:
          - {given: {contact: steel_on_steel, sliding_surface: rough}, expect: 0.75}
      friction.sliding_force:
        title: Force of sliding friction
        symbol: P
        unit: tf
        formula: friction.sliding_coefficient * normal_force
        examples:
          - {given: {contact: metal_on_wood, sliding_surface: in_water, normal_force: 20}, expect: 13}

  - clause: "6:32"
    title: Friction of pivots and journals
    original_title: Tappfriktion
    terms: [friktionsmoment, bärtapp, ändtapp]
    page: 49
    summary: >-
      A pivot with a flat end has a friction moment of ⅔·μ·r·Q, with the sliding coefficient of 6:31. A journal has
      μ1·r·Q, where μ1 is 0.08 to 0.15 for lubricated steel on bronze, by lubricant, pressure and speed.
    rules:
      friction.pivot_moment:
        title: Friction moment of a pivot with a flat end
        symbol: M
        unit: tf*m
        formula: 2 / 3 * friction.sliding_coefficient * journal_radius / 100 * normal_force
        examples:
          - {given: {contact: steel_on_steel, sliding_surface: dry, journal_radius: 10, normal_force: 50}, expect: 1}
      friction.journal_coefficient:
        title: Coefficient of journal friction, for lubricated steel on bronze
        symbol: μ_1
        min: 0
        interval: {from: 0.08, to: 0.15}
        valid: &lubricated_bronze
          - when: >-
              (not given(contact) or contact == 'steel_on_bronze')
              and (not given(sliding_surface) or sliding_surface == 'lubricated')
            reason: The source gives journal friction for lubricated steel on bronze only.
        cautions:
          - when: not (given(contact) and given(sliding_surface))
            kind: assumed
            message: >-
              contact and sliding_surface are taken as lubricated steel on bronze. Any other journal may have far more
              friction.
        examples:
          - {given: {contact: steel_on_bronze, sliding_surface: lubricated}, expect: 0.15, warns: [range]}
          - {given: {contact: steel_on_steel}, error: out_of_range}
          - {given: {sliding_surface: dry}, error: out_of_range}
      friction.journal_coefficient_min:
        title: Coefficient of journal friction, lower end
        interval: {from: 0.08, to: 0.15, take: lower}
        valid: *lubricated_bronze
      friction.journal_moment:
        title: Friction moment of a journal
        symbol: M
        unit: tf*m
        formula: friction.journal_coefficient * journal_radius / 100 * normal_force
        examples:
          - {given: {journal_radius: 10, normal_force: 50}, expect: 0.75, warns: [range]}

  - clause: "6:33"
    title: Rolling friction
    original_title: Rullfriktion
    terms: [rullmotstånd, rulle, hjul]
    page: 49
    summary: >-
      A roller between two planes has a friction force of 2·f·Q/d. A wheel of radius R on a journal of radius r has
      (f + μ1·r)·Q/R. For steel, iron or bronze, f is 0.05 cm on clean, uncorroded surfaces, and otherwise 0.20 cm.
    rules:
      friction.rolling_coefficient:
        title: Coefficient of rolling friction, for steel, iron or bronze
        symbol: f
        unit: cm
        min: 0
        formula: 0.05 if rolling_surface == 'clean' else 0.20
        examples:
          - {given: {rolling_surface: clean}, expect: 0.05}
          - {given: {rolling_surface: dirty}, expect: 0.2}
      friction.roller_force:
        title: Friction force of a roller between two planes
        symbol: P
        unit: tf
        formula: 2 * friction.rolling_coefficient / roller_diameter * normal_force
        examples:
          - {given: {rolling_surface: dirty, roller_diameter: 20, normal_force: 50}, expect: 1}
      friction.wheel_force:
        title: Friction force of a wheel on a journal
        symbol: P
        unit: tf
        formula: >-
          (friction.rolling_coefficient + friction.journal_coefficient * journal_radius) / (roller_diameter / 2)
          * normal_force
        valid:
          - {when: 2 * journal_radius < roller_diameter, reason: The journal lies inside the wheel.}
        examples:
          - {given: {rolling_surface: clean, roller_diameter: 40, journal_radius: 5, normal_force: 50}, expect: 2}
          - given: {rolling_surface: clean, roller_diameter: 10, journal_radius: 5, normal_force: 50}
            error: out_of_range
