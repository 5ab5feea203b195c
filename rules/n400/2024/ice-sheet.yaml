# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  pier_length:
    title: "Pier length, across the bridge, or its diameter"
    symbol: l
    unit: m
    above: 0
    succeeds: "hb184:pier_length"
  water_level_change: {title: Change in water level, symbol: H, unit: m, min: 0}

clauses:
  - clause: "5.10.4-1"
    title: Thermal expansion of an ice sheet
    original_title: Laster på grunn av termisk ekspansjon
    terms: [islast, istrykk, termisk ekspansjon, kontinuerlig isdekke, ensidig last]
    change: replace
    earlier: not_held
    page: 169
    summary: >-
      An unbroken ice sheet that expands gives a one-sided horizontal line load of 200 kN/m. Choose its extent, place
      and direction so that it is worst for the structure.
    advice: >-
      As a rule, find one resultant along the bridge and one across it. The load may be taken over the pier's projected
      width at right angles to the load: the diameter of a circular pier, and for a wall pier its length for the load
      along the bridge, and its width for the load across.
    rules:
      ice.expansion_line_load:
        title: Line load from expansion
        symbol: q_T
        unit: kN/m
        min: 0
        succeeds: "hb184:ice.expansion_line_load"
        value: 200
      ice.expansion_load_1:
        title: Expansion load along the pier, which is across the bridge
        symbol: F_T,1
        unit: kN
        force: advice
        succeeds: hb184:ice.expansion_load_1
        formula: ice.expansion_line_load * pier_width
        caveat: &with_uplift It can act together with the uplift of 5.10.5-1.
        examples:
          - {given: {pier_width: 1.5}, expect: 300}
      ice.expansion_load_2:
        title: Expansion load across the pier, which is along the bridge
        symbol: F_T,2
        unit: kN
        force: advice
        succeeds: hb184:ice.expansion_load_2
        formula: ice.expansion_line_load * pier_length
        caveat: *with_uplift
        examples:
          - {given: {pier_length: 6}, expect: 1200}

  - clause: "5.10.5-1"
    title: Uplift as the water rises
    original_title: Laster på grunn av økt vann-nivå
    terms: [islast, løftelast, økt vann-nivå, bøyestrekkfasthet, vann-nivåendring, pel]
    change: replace
    earlier: not_held
    page: 169
    summary: >-
      An unbroken sheet lifts the pier as the water rises, with a line load round the outline of its section at the
      water level. The load is 0.6 times the ice thickness times the root of 0.7·pt·H·ρ·g. The bending strength pt may
      be taken as 1 MPa, the change in level H is at most 1.0 m, the water has 1000 kg/m³, and g is 10 m/s².
    rules:
      ice.bending_strength:
        title: Bending strength of the ice
        symbol: p_t
        unit: kN/m^2
        above: 0
        succeeds: "hb184:ice.bending_strength"
        value: 1000
      ice.buoyancy_modulus:
        title: Density of water times gravity
        symbol: ρg
        unit: kN/m^3
        above: 0
        succeeds: hb184:ice.buoyancy_modulus
        value: 10
        reading:
          status: reconstructed
          reason: The density is extracted as 103 kg/m³, which is 10³. With g = 10 m/s² it gives hb184's 10 kN/m³.
      ice.level_change:
        title: Change in water level that counts
        symbol: H_d
        unit: m
        min: 0
        cases:
          - {when: water_level_change <= 1.0, then: water_level_change}
          - when: otherwise
            then: 1.0
            reading:
              status: uncertain
              reason: >-
                'H ≤ 1,0 meter' is read as a cap. If it limits the formula's range instead, the uplift may be larger.
                To count the whole change, give it as ice.level_change.
        examples:
          - {given: {water_level_change: 0.8}, expect: 0.8}
          - {given: {water_level_change: 1.5}, expect: 1, warns: [uncertain]}
      ice.uplift_line_load:
        title: Uplift along the pier's outline
        symbol: q_v
        unit: kN/m
        succeeds: hb184:ice.uplift_line_load
        formula: 0.6 * ice.thickness * sqrt(0.7 * ice.bending_strength * ice.level_change * ice.buoyancy_modulus)
        reading:
          status: reconstructed
          reason: >-
            The root sign is lost. Only this extent of it gives a line load, and formula (5) of hb184 has the same form.
        caveat: It can act together with the thermal expansion of 5.10.4-1.
        examples:
          - {given: {ice.thickness: 0.5, water_level_change: 0.8}, expect: 22.449944}
          - {given: {ice.thickness: 1, water_level_change: 0.7}, expect: 42}
      ice.uplift_load:
        title: Uplift on a rectangular pier
        symbol: F_v
        unit: kN
        succeeds: hb184:ice.uplift_load
        formula: 2 * (pier_length + pier_width) * ice.uplift_line_load
        note: A rounded or pointed pier within that rectangle has a shorter outline, and takes less.
        examples:
          - {given: {ice.uplift_line_load: 30, pier_length: 6, pier_width: 1.5}, expect: 450}
      ice.pile_uplift_load:
        title: Uplift on a circular pier or pile
        symbol: F_v
        unit: kN
        succeeds: hb184:ice.pile_uplift_load
        formula: pi * pier_width * ice.uplift_line_load
        caveat: For a circular section, with pier_width as its diameter. For any other, see ice.uplift_load.
        examples:
          - {given: {ice.uplift_line_load: 30, pier_width: 1.5}, expect: 141.37167}

  - clause: "5.10.6-1"
    title: Icing
    original_title: Laster på grunn av ising
    terms: [ising, atmosfærisk ising, vannsprøyt, egenvekt, vindfang, kabler]
    change: replace
    earlier: not_held
    page: 170
    summary: >-
      Where atmospheric icing or spray is considerable, assess icing on the exposed surfaces of the substructure, deck
      and equipment. The ice weighs 10 kN/m³ and counts as self-weight. For cables and slender members, assess the extra
      area that it gives the wind. In a table of actions its category is icing.
    advice: ISO 12494, Atmospheric icing of structures, is a useful basis.
    rules:
      ice.unit_weight: {title: Weight of accreted ice, symbol: γ, unit: kN/m^3, value: 10}

  - clause: "5.10.7-1"
    title: Ice loads are characteristic
    original_title: Lastkombinering
    terms: [islast, karakteristisk last, lastkombinasjon]
    change: replace
    earlier: not_held
    page: 170
    summary: The ice loads of 5.10 are characteristic loads, and enter the design combinations.

  - clause: "5.10.7-2"
    title: Ice with water pressure
    original_title: Lastkombinering
    terms: [islast, vanntrykk, strømhastighet, lastkombinasjon]
    change: replace
    earlier: not_held
    page: 170
    summary: Combine an ice load with the water pressure for the same water level and current as the ice load assumes.

  - clause: "5.10.7-3"
    title: The governing ice load
    original_title: Lastkombinering
    terms: [islast, drivende is, termisk ekspansjon, økt vann-nivå, minst gunstig]
    change: replace
    earlier: not_held
    page: 170
    summary: >-
      For drifting ice, take the worse of combinations a and b of 5.10.3-6. The ice load is then the worse of drifting
      ice on the one hand, and thermal expansion together with uplift on the other.
    rules:
      ice.greatest_load:
        title: Greatest ice load along the pier, from drift or expansion
        symbol: F_1
        unit: kN
        formula: max(ice.drift_load, ice.expansion_load_1)
        caveat: &by_effect The forces that act with it differ, so compare whole situations by their effects.
        examples:
          - {given: {ice.drift_load: 165, pier_width: 1.5}, expect: 300}
          - {given: {ice.drift_load: 850, pier_width: 1.5}, expect: 850}
      ice.greatest_transverse_load:
        title: Greatest ice load across the pier, from drift or expansion
        symbol: F_2
        unit: kN
        formula: max(ice.governing_transverse_load, ice.expansion_load_2)
        caveat: *by_effect
        examples:
          - {given: {ice.governing_transverse_load: 350, pier_length: 6}, expect: 1200}
