# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  active_earth_pressure:
    title: Horizontal component of the active earth pressure
    symbol: p_a,0
    unit: tf/m^2
    min: 0
    note: By classical earth pressure theory, from the soil's weight and any surcharge.
  reinforcement_ratio: {title: Reinforcement as a share of the cross-section, symbol: μ, unit: "%", min: 0, max: 100}
  load_duration:
    title: Duration of the load
    choices_from: {table: 3-9-concrete-modulus.csv, key: duration, title: description}

clauses:
  - clause: "3:1"
    title: Self-weight of road bridges
    original_title: Egen vikt
    terms: [egenvikt, egentyngd, vägbro]
    page: 20
    summary: >-
      Self-weight is that of the structure and of the parts and loads that it always carries, with the final dimensions
      and real conditions. In this chapter, road bridges include street, foot and cycle bridges.

  - clause: "3:2"
    title: Earth pressure on road bridges
    original_title: Jordtryck
    terms: [överlast, landfäste, vägbro]
    page: 20
    summary: >-
      Clause 2:2 applies. Where traffic can shake the ground behind the structure, the horizontal component of the active
      pressure is raised by up to 25 %, and is still an ordinary load. Vehicles count as a surcharge of 1.5 tf/m².
    rules:
      road.earth_pressure_increase:
        title: Increase of the active earth pressure for shaking
        symbol: Δ
        unit: "%"
        min: 0
        value: 25
        reading: {status: interpreted, reason: The text says up to 25 %. The whole increase is used.}
      road.increased_earth_pressure:
        title: Horizontal earth pressure where traffic shakes the ground
        symbol: p_h
        unit: tf/m^2
        formula: building.active_pressure * (1 + road.earth_pressure_increase / 100)
        cautions:
          - when: given(surcharge) and not given(active_earth_pressure) and surcharge < road.surcharge
            kind: minimum
            message: The given surcharge is less than the 1.5 tf/m² that vehicles give behind a road bridge.
        examples:
          - {given: {active_earth_pressure: 2.4}, expect: 3}
      road.surcharge: {title: Surcharge from vehicles, symbol: q, unit: tf/m^2, min: 0, value: 1.5}

  - clause: "3:81"
    title: Movement of supports
    original_title: Stödpunktsrörelse
    terms: [stödförskjutning, stödsättning, sättning]
    page: 29
    summary: Where settlement or another movement of a support can cause stresses, the bridge is designed for it.

  - clause: "3:9"
    title: Shrinkage, swelling and creep
    original_title: Krympning, svällning samt krypning
    terms: [betong, elasticitetsmodul, E-modul]
    page: 30
    summary: >-
      Design for these where they matter. Unless shown otherwise, concrete of standard cement shrinks 0.15 ‰ with at least
      0.6 % of reinforcement and 0.20 ‰ with less, the cooling after hardening included. Where reinforcement does not
      restrain it, it can shrink much more. Swelling can in general be ignored. In normal bridges, creep is allowed for by
      an apparent modulus for deformations and redundant forces. For that purpose, support movement and shrinkage count
      as permanent loads, and temperature change as a long temporary one. Large or unusual bridges are judged case by
      case, and prestressed concrete has rules of its own.
    rules:
      road.shrinkage_strain:
        title: Shrinkage of concrete
        symbol: ε_sh
        unit: permille
        min: 0
        cases:
          - {when: reinforcement_ratio >= 0.6, then: 0.15}
          - {when: reinforcement_ratio > 0, then: 0.20}
          - {when: otherwise, interval: {from: 0.20}}
        caveat: Concrete that reinforcement does not restrain can shrink much more.
        examples:
          - {given: {reinforcement_ratio: 0.6}, expect: 0.15}
          - {given: {reinforcement_ratio: 0.5}, expect: 0.2}
          - {given: {reinforcement_ratio: 0}, expect: 0.2, warns: [range]}
      road.concrete_modulus:
        title: Apparent modulus of elasticity of reinforced concrete
        symbol: E
        unit: kgf/cm^2
        above: 0
        lookup:
          table: 3-9-concrete-modulus.csv
          title: The table of moduli
          result: E
          match: {duration: load_duration}
        caveat: For deformations and redundant forces in normal bridges, and not for prestressed concrete.
        examples:
          - {given: {load_duration: long}, expect: 140000}
