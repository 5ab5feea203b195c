# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  contraction_modulus:
    title: Apparent contraction modulus of the soil, the inverse of Poisson's ratio
    symbol: m
    min: 2
  soil_unit_weight: {title: Unit weight of the soil or stored goods, symbol: γ, unit: tf/m^3, min: 0}
  depth: {title: Depth below the surface of the soil or goods, symbol: z, unit: m, min: 0}
  surcharge: {title: Uniform surcharge on the surface, symbol: q, unit: tf/m^2, min: 0}
  location:
    title: Where the structure stands
    choices:
      indoors: In a heated part of a building
      unheated_attic: In the unheated attic of a heated building
      unheated_building: In a building that is never or only sometimes heated
      outdoors: In the open

clauses:
  - clause: "2:1"
    title: Self-weight of buildings
    original_title: Egen vikt
    terms: [egenvikt, egentyngd, mellanvägg, husbyggnad]
    page: 9
    summary: >-
      Self-weight is that of the structure and the parts that it carries, by table 6:1 unless other values are shown to be
      more correct. Where the room layout can change, non-bearing partitions may normally be spread evenly over the floor.

  - clause: "2:2"
    title: Earth pressure
    original_title: Jordtryck
    terms: [vilotryck, vilojordtryck, aktivt jordtryck, överlast, friktionsjord, källarvägg]
    page: 9
    summary: >-
      Earth pressure is judged case by case, and where it matters both the least and the greatest are checked. In
      frictional soil the least is the active pressure from soil and surcharge, by classical theory. The greatest is found
      by a suitable increase of its horizontal component; more than active pressure arises where the ground can be shaken,
      or the structure stands on rock or is practically immovable. Against a rigid vertical wall under level ground, the
      pressure at rest is 1/(m − 1), usually 0.45, times the vertical pressure.
    advice: In cohesive soil, base the pressure on a geotechnical investigation.
    rules:
      building.vertical_earth_pressure:
        title: Vertical pressure from soil and surcharge
        symbol: p_v
        unit: tf/m^2
        min: 0
        formula: soil_unit_weight * depth + surcharge
        examples:
          - {given: {soil_unit_weight: 1.8, depth: 3, surcharge: 0.5}, expect: 5.9}
      building.at_rest_coefficient:
        title: Coefficient of earth pressure at rest
        symbol: K_0
        min: 0
        force: information
        cases:
          - {when: given(contraction_modulus), then: 1 / (contraction_modulus - 1)}
          - {when: otherwise, then: 0.45}
        examples:
          - {given: {}, expect: 0.45}
          - {given: {contraction_modulus: 3}, expect: 0.5}
      building.at_rest_pressure:
        title: Earth pressure at rest on a vertical wall under level ground
        symbol: p_0
        unit: tf/m^2
        force: information
        formula: building.at_rest_coefficient * building.vertical_earth_pressure
        examples:
          - {given: {soil_unit_weight: 1.8, depth: 3, surcharge: 0.5}, expect: 2.655}
      building.active_coefficient:
        title: Coefficient of active pressure on a smooth vertical wall under a level surface
        symbol: K_a
        min: 0
        formula: tan(45 - material.friction_angle / 2) ** 2
        reading:
          status: interpreted
          reason: The text names the classical theory and prints no formula. This is Rankine's, for its simplest case.
        examples:
          - {given: {material.friction_angle: 30}, expect: 0.33333333}
      building.active_pressure:
        title: Horizontal active pressure of frictional soil or goods
        symbol: p_a
        unit: tf/m^2
        min: 0
        cases:
          - {when: given(active_earth_pressure), then: active_earth_pressure}
          - when: otherwise
            then: building.active_coefficient * building.vertical_earth_pressure
            caveat: For a smooth vertical wall under a level surface. For any other, give active_earth_pressure.
        caveat: Active pressure is the least. A wall that cannot yield takes more (2:2), and water pressure is added.
        examples:
          - {given: {active_earth_pressure: 2.4}, expect: 2.4}
          - {given: {bulk_material: silt, soil_unit_weight: 1.8, depth: 3, surcharge: 0.6}, expect: 2}

  - clause: "2:61"
    title: Temperature change in buildings
    original_title: Temperaturändring
    terms: [temperaturlast, temperaturvariation, längdutvidgning]
    page: 19
    summary: >-
      In the unheated attic of a heated building, steel varies by ±20 °C and concrete by ±15 °C. In a building that is
      never or only sometimes heated, the variation is judged case by case. In the open, the limits for road bridges in
      3:82 apply where they fit. Steel and concrete expand 0.00001 per °C.
    rules:
      building.temperature_variation:
        title: Variation of temperature, up and down
        symbol: Δt
        unit: delta_degC
        min: 0
        cases:
          - {when: "location == 'indoors'", refuse: The source gives no variation for heated rooms.}
          - {when: "location == 'unheated_building'", refuse: It is judged case by case.}
          - when: "structure_material in ['composite', 'other']"
            refuse: The source gives variations for steel and for concrete only.
          - {when: "location == 'unheated_attic'", then: "20 if structure_material == 'steel' else 15"}
          - {when: "structure_material == 'steel'", then: road.steel_temperature_variation}
          - when: otherwise
            refuse: For concrete in the open, use road.concrete_max_temperature and road.concrete_min_temperature.
        examples:
          - {given: {location: unheated_attic, structure_material: steel}, expect: 20}
          - {given: {location: unheated_attic, structure_material: concrete}, expect: 15}
          - {given: {location: outdoors, structure_material: steel}, expect: 40}
          - {given: {location: unheated_building}, error: out_of_range}
      building.expansion_coefficient:
        title: Thermal expansion of steel and concrete
        symbol: α
        unit: 1/delta_degC
        value: 1e-5

  - clause: "2:62"
    title: Shrinkage and creep of concrete in buildings
    original_title: Betongs krympning och krypning
    terms: [betong, krympning, krypning]
    page: 19
    summary: >-
      Reinforced concrete shrinks 0.20 ‰ indoors and 0.15 ‰ outdoors. Where reinforcement does not restrain it, it shrinks
      much more.
    advice: Allow for creep as needed. Take special care with shrinkage in members that are reinforced on one side only.
    rules:
      building.shrinkage_strain:
        title: Shrinkage of reinforced concrete
        symbol: ε_sh
        unit: permille
        min: 0
        formula: 0.15 if location == 'outdoors' else 0.20
        caveat: Concrete that reinforcement does not restrain shrinks much more.
        examples:
          - {given: {location: indoors}, expect: 0.2}
          - {given: {location: outdoors}, expect: 0.15}
