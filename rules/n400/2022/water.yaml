# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  current_speed: {title: Speed of the current, symbol: u_v, unit: m/s, min: 0}
  member_diameter:
    title: "Diameter or width of the member in the water, with any marine growth"
    symbol: D
    unit: m
    above: 0
  wave_length: {title: Length of the waves, symbol: λ, unit: m, above: 0}
  water_density: {title: Density of the water in waves, symbol: ρ, unit: kg/m^3, above: 0}
  wave_inertia_coefficient: {title: Inertia coefficient in Morison's formula, symbol: C_m, min: 0}
  wave_drag_coefficient: {title: Drag coefficient in Morison's formula, symbol: C_d, min: 0}
  particle_velocity: {title: "Velocity of the water, normal to the member", symbol: v_n, unit: m/s}
  particle_acceleration: {title: "Acceleration of the water, normal to the member", symbol: a_n, unit: m/s^2}
  pile_strouhal_number: {title: Strouhal number of the pile in water, symbol: St, above: 0}

clauses:
  - clause: "5.8-1"
    title: Variable water pressure
    original_title: Laster fra variabelt vanntrykk
    terms: [vanntrykk, vannstand, grunnvannstand, drenering]
    page: 160
    summary: >-
      Base the characteristic values on the highest and lowest water levels observed. Assess the limits of the
      groundwater level separately.
    advice: >-
      The loads come from changes in the level of water or groundwater, at streams, rivers and lakes that have no
      records. Effective and lasting drainage may be allowed for.

  - clause: "5.9.1-1"
    title: Water levels for waves and current
    original_title: Laster fra bølger og strøm, generelt
    terms: [bølgelast, bølgehøyde, strøm, tidevann, HAT, LAT]
    page: 160
    summary: >-
      Calculate wave heights and flow at both the highest and the lowest astronomical tide. Add the tidal current to the
      wave forces where it is significant.
    advice: Waves, current and their loads may be determined by NORSOK N-003 (2007) and DNV-RP-C205 (2014).

  - clause: "5.9.1-2"
    title: Wave models
    original_title: Laster fra bølger og strøm, generelt
    terms: [bølgelast, lineær bølgeteori, bølgespekter, vindsjø, JONSWAP]
    page: 160
    summary: >-
      Calculate waves with deterministic models on linear wave theory, or with stochastic methods on wave spectra.
    advice: The JONSWAP spectrum may be used for wind waves.

  - clause: "5.9.1-3"
    title: Methods for wave and current loads
    original_title: Laster fra bølger og strøm, generelt
    terms: [bølgelast, strømlast, empiriske formler, CFD]
    page: 160
    summary: >-
      Determine the loads from waves and current by empirical formulas, numerical analysis or computational fluid
      dynamics.
    advice: DNV-RP-C205 (2014) may be used for the first two.

  - clause: "5.9.2-1"
    title: Waves on slender members
    original_title: Bølgelast på små konstruksjonsdeler
    terms: [bølgelast, Morisons formel, pel, fundament, bølgelengde]
    page: 161
    summary: >-
      For a circular pile or foundation, use Morison's formula if the waves are longer than five times its diameter.
    advice: >-
      The load on a unit length is π/4·Cm·ρ·D² times the water's acceleration, plus ½·Cd·ρ·D times its velocity and the
      magnitude of that velocity. The coefficients may come from DNV-RP-C205 (2014).
    rules:
      wave.limit_ratio:
        title: Wave length over diameter that parts slender members from large ones
        symbol: k
        above: 0
        value: 5
      wave.morison_applies:
        title: Whether Morison's formula applies
        type: boolean
        formula: wave_length > wave.limit_ratio * member_diameter
        examples:
          - {given: {wave_length: 30, member_diameter: 1}, expect: true}
          - {given: {wave_length: 30, member_diameter: 6}, expect: false}
      wave.morison_load:
        title: Wave load on a unit length of a circular member
        symbol: F
        unit: kN/m
        force: advice
        valid:
          - when: wave.morison_applies
            reason: The waves must be longer than five diameters. For a larger member, see 5.9.3-1.
        formula: >-
          (pi / 4 * wave_inertia_coefficient * water_density * member_diameter ** 2 * particle_acceleration + 0.5 *
          wave_drag_coefficient * water_density * member_diameter * particle_velocity * abs(particle_velocity)) / 1000
        reading:
          status: reconstructed
          reason: The bars round the second velocity are lost. Dimensions and the standard form settle it.
        caveat: >-
          At one depth and one instant. In the sea, the diameter and the coefficients must allow for marine growth.
        cautions:
          - when: water_density < 900
            kind: range
            message: No water is that light. water_density is in kg/m³; if you meant t/m³, write that unit.
        examples:
          - given:
              {wave_length: 40, member_diameter: 2, water_density: 1, wave_inertia_coefficient: 2,
               wave_drag_coefficient: 1, particle_acceleration: 0, particle_velocity: 2}
            expect: 0.004
            warns: [range]
          - given:
              {wave_length: 40, member_diameter: 2, water_density: 1025, wave_inertia_coefficient: 2,
               wave_drag_coefficient: 1, particle_acceleration: 1.5, particle_velocity: -2}
            expect: 5.5603974
          - {given: {wave_length: 10, member_diameter: 2}, error: out_of_range}

  - clause: "5.9.2-2"
    title: Marine growth
    original_title: Bølgelast på små konstruksjonsdeler
    terms: [marin begroing, pel, pelediameter, ruhet]
    page: 161
    summary: Allow for marine growth on piles in the sea.
    advice: It can add 4 to 8 cm to the diameter along the whole pile, and roughens the surface.
    rules:
      wave.marine_growth:
        title: Growth of a pile's diameter
        symbol: ΔD
        unit: cm
        force: advice
        interval: {from: 4, to: 8}
      wave.marine_growth_min:
        title: "Growth of a pile's diameter, lower end"
        unit: cm
        force: advice
        interval: {from: 4, to: 8, take: lower}

  - clause: "5.9.2-3"
    title: Raking piles
    original_title: Bølgelast på små konstruksjonsdeler
    terms: [bølgelast, skråpel, helningsvinkel, strømningskomponent]
    page: 161
    summary: >-
      For a pile that leans across the incoming wave, allow for its inclination in the component of flow normal to its
      axis.
    advice: >-
      For small members of other shapes, such as a pile cap that is only partly under water when the wave strikes,
      formulas from DNV-RP-C205 (2014) may give each part of the force.

  - clause: "5.9.2-4"
    title: Vortex shedding from piles
    original_title: Bølgelast på små konstruksjonsdeler
    terms: [hvirvelavløsning, virvelavløsning, pel, byggefase, Strouhals tall, resonans]
    page: 161
    summary: Assess piles in water for vortex shedding during construction.
    advice: >-
      It can set a pile in resonance if its frequency is near the pile's own. That frequency is the current's speed
      times the Strouhal number, over the diameter.
    rules:
      wave.shedding_frequency:
        title: Frequency of vortex shedding from a pile
        symbol: n_s
        unit: Hz
        force: advice
        formula: current_speed * pile_strouhal_number / member_diameter
        reading: {status: reconstructed, reason: "The fraction bar is lost. Dimensions settle it."}
        examples:
          - {given: {current_speed: 2, pile_strouhal_number: 0.2, member_diameter: 0.8}, expect: 0.5}

  - clause: "5.9.3-1"
    title: Waves on large structures
    original_title: Bølgelast på storvolum-konstruksjoner
    terms: [bølgelast, storvolum-konstruksjon, bølgediffraksjon]
    page: 162
    summary: Allow for diffraction where the structure's dimension is more than a fifth of the wave length.
    advice: The load may be calculated by chapter 7 of DNV-RP-C205 (2014).
    rules:
      wave.diffraction_required:
        title: Whether diffraction must be allowed for
        type: boolean
        formula: not wave.morison_applies
        reading:
          status: interpreted
          reason: Neither requirement covers exactly a fifth. It goes to diffraction, the more general method.
        examples:
          - {given: {wave_length: 30, member_diameter: 8}, expect: true}
          - {given: {wave_length: 30, member_diameter: 6}, expect: true}
          - {given: {wave_length: 30, member_diameter: 5}, expect: false}
