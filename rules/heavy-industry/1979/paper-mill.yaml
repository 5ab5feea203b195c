# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  roll_weight: {title: Weight of the roll, symbol: G_r, unit: kN, min: 0}
  roll_length: {title: Length of the roll, symbol: l, unit: m, above: 0}
  beam_spacing: {title: Spacing of the secondary beams, symbol: c, unit: m, above: 0}
  allowed_load: {title: Uniform load that the floor is designed for, symbol: q, unit: kN/m^2, min: 0}
  full_stack_load:
    title: Load from a stack of known height
    symbol: q_0
    unit: kN/m^2
    above: 0
    note: Closely stacked paper rolls give about 50 kN/m² at 6 m.
  full_stack_height: {title: Height of that stack, symbol: h_0, unit: m, above: 0}
  cycles_per_day: {title: Load cycles in a working day, symbol: n_d, min: 0}
  days_per_year: {title: Working days in a year, symbol: d, min: 0, max: 366}
  cycles_per_year: {title: Load cycles in a year, symbol: n_y, min: 0}
  service_life: {title: Service life, symbol: T, unit: year, above: 0}
  mill_area:
    title: Area of the paper mill's floor
    choices_from: {table: paper-mill-loads.csv, key: area, title: description}

clauses:
  - clause: "4.1"
    title: "Paper mill: the hall"
    original_title: Förutsättningar
    terms: [pappersmaskinhall, pappersbruk]
    force: information
    summary: >-
      The slab and beams of the machine floor in a new paper machine hall are to be designed. The paper machine has a
      concrete structure of its own. Its motors and gearboxes stand on small foundations on the drive side, and the
      operator side has only small permanent loads. An overhead crane of 750 kN spans the hall. The figure is lost.
    rules:
      mill.crane_capacity: {title: Capacity of the overhead crane, unit: kN, value: 750}

  - clause: "4.2"
    title: "Paper mill: the answers"
    original_title: Svar på checklistans frågor
    terms: [pappersmaskinhall, pappersbruk]
    force: information
    summary: >-
      The floor is at level +9.50, with a life of about 30 years. A truck of 40 kN with 60 kN of load and a 20 % dynamic
      allowance gives 120 kN on one axle anywhere. Drive side (6-12/F-D): machines of 260, 240, 110 and 80 kN; two motors
      of 40 kN set down 1.5 m apart about every third year; a starting torque of 72 kNm up to 20 times a year; a pipe
      rack of 4 kN/m on 3 m. Operator side (6-12/A-C): monthly, two rolls of 440 kN on supports at their ends; a like
      rack; by accident the stone roll, 630 kN on 10 m; paper rolls, about 50 kN/m² when stacked to 6 m. Winder end
      (1-6/A-F): motors of 85, 40, 40 and 40 kN; a trolley with two loads of 320 kN, 5 m apart; two motors of 50 kN,
      1.5 m apart; pipes under 1.0 kN/m²; the stone roll; a semi-portal crane with two loads of 190 kN, 5 m apart;
      conveyors of 25 kN/m; and stray paper rolls. Vibration and impact were studied, or judged not to govern.
    reading:
      status: reconstructed
      reason: >-
        The scan spells kN as kH, kW and Hl, and garbles the digit 4. The truck's 40 kN follows from its total of 100,
        and the roll's 440 kN from its 220 a support. The three winder motors of 40 kN have only the like garbling to go by.
    rules:
      roll.support_load:
        title: Load on each support of a roll that rests on its two ends
        symbol: R
        unit: kN
        formula: roll_weight / 2
        examples:
          - {given: {roll_weight: 440}, expect: 220, note: Printed.}
      roll.line_load:
        title: Line load from a roll that lies on the floor
        symbol: p
        unit: kN/m
        formula: roll_weight / roll_length
        examples:
          - {given: {roll_weight: 630, roll_length: 10}, expect: 63, note: Printed.}

  - clause: "4.3"
    title: "Paper mill: the floor and its design loads"
    terms: [pappersmaskinhall, bjälklag, dimensionerande last]
    force: information
    summary: >-
      The floor is of concrete, with primary beams 6 m apart and secondary beams 3 m apart. The primary beams span about
      10 m on the drive side and about 12 m on the operator side. Clauses 4.3.1 to 4.3.3 choose q and P for each area.
    reading: {status: reconstructed, reason: The heading has lost its number; it stands between 4.2 and 4.3.1.}
    rules:
      mill.uniform_load:
        title: Uniform load that the example's designer chose
        symbol: q
        unit: kN/m^2
        note: A choice for this mill, and not a computed or general value.
        caveat: For the report's mill only, together with P and the fixed loads.
        lookup: {table: paper-mill-loads.csv, title: Design loads, result: q, match: {area: mill_area}}
        examples:
          - {given: {mill_area: drive_side}, expect: 5}
          - {given: {mill_area: operator_side}, expect: 10}
          - {given: {mill_area: storage_strip}, expect: 50}
          - {given: {mill_area: winder_end}, expect: 10}
      mill.point_load:
        title: Free point load that the example's designer chose
        symbol: P
        unit: kN
        caveat: For the report's mill only, together with q and the fixed loads.
        lookup: {table: paper-mill-loads.csv, title: Design loads, result: P, match: {area: mill_area}}
        examples:
          - {given: {mill_area: drive_side}, expect: 120}

  - clause: "4.3.1"
    title: "Paper mill: drive side"
    original_title: Delyta 6-12/F-D
    terms: [pappersmaskinhall, drivsida]
    force: information
    summary: >-
      The truck covers the change of motors. Its axle load can rest almost wholly on one wheel, so P is 120 kN. The pipe
      rack equals about 1.0 kN/m² over the area, but so weak a floor would hinder rearrangement, vibrate and deflect, so
      q is 5.0 kN/m². q and P cannot act together within about 10 m², but for simplicity they do so everywhere. Beams go
      under the heaviest machines, whose dynamic addition is negligible beside P. Design for the machines, q and P.
    rules:
      mill.pipe_rack_load:
        title: Uniform load for the pipe rack, as printed
        unit: kN/m^2
        value: 1.0
        caveat: Spread over the area. Under the rack itself the load is 1.33 kN/m².

  - clause: "4.3.2"
    title: "Paper mill: operator side"
    terms: [pappersmaskinhall, förarsida]
    force: information
    summary: >-
      The stone roll at its worst position gives the moment of about 20 kN/m². As an accidental load it may bring
      stresses near yield, and half of it brings them down to allowed values, so q = 10 kN/m² is enough. That equals
      paper rolls stacked to a printed 1.3 m, enough for unplanned storage. A strip 4 m wide along the wall is designed
      for 50 kN/m², or 6.0 m of paper, and is clearly marked, with signs that give the load and the height. Design for the
      temporary roll supports, q, the strip, and P = 120 kN.
    reading: {status: reconstructed, reason: "The strip's width is scanned \"i*\", one of this scan's ways to garble a 4."}
    rules:
      accidental.factor:
        title: Share of an accidental load that the design load must cover
        symbol: k_a
        force: advice
        above: 0
        max: 1
        value: 0.5
        caveat: For design by allowed stresses. With partial factors an accidental load counts in full (5.1).
        reading:
          status: interpreted
          reason: >-
            The example lowers 20 kN/m² to 10, from yield to allowed stress in a concrete floor. That ratio is taken for
            any accidental load. It belongs to design by allowed stresses, and not with the partial factors of 5.1.
      roll.equivalent_load:
        title: Uniform load that equals a roll lying along a secondary beam
        symbol: q_eq
        unit: kN/m^2
        formula: roll.line_load / beam_spacing
        note: Exact for a roll at least as long as the beam, and on the safe side for a shorter one.
        caveat: For the secondary beam only. The slab under the roll needs more.
        reading: {status: interpreted, reason: The report gives only the result. This position yields 21 where it prints 20.}
        examples:
          - {given: {roll_weight: 630, roll_length: 10, beam_spacing: 3}, expect: 21}
      roll.required_load:
        title: Uniform load that alone covers the roll as an accidental load
        symbol: q_a
        unit: kN/m^2
        formula: accidental.factor * roll.equivalent_load
        examples:
          - {given: {roll_weight: 630, roll_length: 10, beam_spacing: 3}, expect: 10.5}
          - {given: {roll.equivalent_load: 20}, expect: 10, note: Printed.}
      mill.printed_roll_load:
        title: Uniform load that equals the stone roll, as printed
        unit: kN/m^2
        value: 20
        note: Rounded down from 21.
      mill.printed_required_load:
        title: Uniform load that covers the stone roll, as printed
        unit: kN/m^2
        value: 10
        note: Half of the rounded 20; half of 21 is 10.5. The comparison is with q alone, without P.
      storage.stack_height:
        title: Allowed height of a stack
        symbol: h
        unit: m
        force: advice
        formula: full_stack_height * allowed_load / full_stack_load
        caveat: The stack takes all of the allowed load. Other long-term loads on the same floor lower its height.
        examples:
          - {given: {allowed_load: 10, full_stack_load: 50, full_stack_height: 6}, expect: 1.2, note: The report prints 1.3.}
          - {given: {allowed_load: 50, full_stack_load: 50, full_stack_height: 6}, expect: 6, note: Printed.}
      mill.printed_stack_height:
        title: Height of paper rolls at 10 kN/m², as printed
        unit: m
        value: 1.3
        note: The report's own 50 kN/m² for 6 m gives 1.2 m.
        caveat: Rounded up, so a stack of this height weighs more than 10 kN/m².
      mill.storage_strip_width:
        title: Width of the marked storage strip
        unit: m
        value: 4
        reading: {status: reconstructed, reason: "Scanned \"i*\", one of this scan's ways to garble a 4."}

  - clause: "4.3.3"
    title: "Paper mill: winder end"
    terms: [pappersmaskinhall, rullmaskin]
    force: information
    summary: >-
      Vehicles, rolls and stray paper are as in the other areas. The roll trolley keeps to 1-2/B-F and runs about once a
      month, too seldom for fatigue. The semi-portal crane gives about 20 × 300 × 30 = 180 000 load cycles. Design for the
      machines, q = 10 kN/m², the crane's 2 × 190 kN with those cycles, the trolley's 2 × 320 kN, and P = 120 kN.
    rules:
      fatigue.load_cycles:
        title: Load cycles of a daily load in the service life
        symbol: N
        force: advice
        formula: cycles_per_day * days_per_year * service_life
        empirical: true
        reading:
          status: interpreted
          reason: The three factors are printed without names. They are read as cycles a day, days a year, and the 30 years.
        examples:
          - {given: {cycles_per_day: 20, days_per_year: 300, service_life: 30}, expect: 180000, note: Printed.}
      fatigue.occasional_load_cycles:
        title: Load cycles of an occasional load in the service life
        symbol: N
        force: advice
        formula: cycles_per_year * service_life
        empirical: true
        note: The report neglects fatigue for a monthly load, but states no limit.
        examples:
          - {given: {cycles_per_year: 12, service_life: 30}, expect: 360}

  - clause: "4.3.4"
    title: "Paper mill: the load plan"
    original_title: Resultatredovisning
    terms: [pappersmaskinhall, lastplan]
    force: information
    summary: >-
      A load plan helps the designer to discuss loads with everyone from machine supplier to operating staff, reminds the
      design team to supply the facts, and tells the user of the building its limits. The example's plan, on page 32, is
      lost, and with it the places of the machines and supports.
