# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  surfaced_area:
    title: What the surfacing lies on
    choices:
      carriageway: The carriageway of a road bridge
      cycleway: A foot and cycle track, or a separate foot and cycle bridge
      sidewalk: A sidewalk (fortau) over a road bridge
    default: carriageway
  movable_bridge: {title: The bridge is movable, type: boolean, default: false}
  pavement_weight:
    title: Weight of a road's base and sub-base that run on over the structure
    symbol: g_p
    unit: kN/m^2
    min: 0
    default: 0
    assumed: Where the road's base and sub-base run on over the structure, their weight is added (5.2.2-5).
  daily_traffic:
    title: Annual average daily traffic, in vehicles
    symbol: ÅDT
    min: 0
  construction_duration: {title: Duration of the construction stage, unit: year, above: 0}
  full_bearing_force: {title: Full friction or deformation force of the bearing, symbol: F, unit: kN, min: 0}
  construction_vehicle_load: {title: Total load of the construction vehicle, symbol: Q, unit: kN, min: 0}

clauses:
  - clause: "5.1-1"
    title: Characteristic values
    original_title: Klassifisering av påvirkninger
    terms: [påvirkning, karakteristisk verdi, permanent last, variabel last, naturlast, ulykkeslast, byggetilstand]
    page: 141
    summary: Calculate design effects from the characteristic value of each action.
    advice: >-
      Actions are permanent, variable or accidental. Permanent are self-weight, ballast and equipment that stay, water
      pressure at mean level and density, earth pressure and fill, and settlement. For earth and water pressure see
      NS-EN 1997-1 and guide V220; the pressure of other fills is determined separately. Variable are traffic (NS-EN
      1991-2 and the traffic load regulation), berthing and mooring of ferries (4.8), natural loads, removable ballast
      and equipment, and loads in temporary phases. Judge in each case what measurements the natural loads need. In a
      construction stage shorter than 1 year the return period may be 10 years, and so it may in the check of a damaged
      state. Any other variable load takes its worst expected value. Accidental are collisions, falling objects, fire
      and explosion, slides and floods, and earthquakes.
    rules:
      natural.construction_return_period:
        title: Reduced return period in a short construction stage
        unit: year
        force: advice
        valid:
          - {when: construction_duration < 1, reason: The reduction is for a stage that lasts less than 1 year.}
        value: 10
        examples:
          - {given: {construction_duration: 0.5}, expect: 10}
          - {given: {construction_duration: 1}, error: out_of_range}
      natural.damaged_state_return_period:
        title: Return period in the check of a damaged state
        unit: year
        force: advice
        value: 10

  - clause: "5.1-2"
    title: Load history for fatigue
    original_title: Klassifisering av påvirkninger
    terms: [utmatting, lasthistorie, lastvekslinger, dimensjonerende brukstid]
    page: 142
    summary: >-
      Verify fatigue with a defined load history. The characteristic load and the number of cycles are those expected
      over the design working life.

  - clause: "5.2.1-1"
    title: Self-weight without tolerances
    original_title: Egenlaster, generelt
    terms: [egenlast, egenvekt, konstruksjonstoleranser]
    page: 142
    summary: Do not allow for construction tolerances in the self-weight.
    advice: >-
      Self-weight is that of the structure's permanent parts. For the materials, see NS-EN 1991-1-1 and chapters 8 and
      10.

  - clause: "5.2.1-2"
    title: Uncertain distribution of self-weight
    original_title: Egenlaster, generelt
    terms: [egenlast, veltestabilitet, lageroppløft]
    page: 142
    summary: >-
      Where safety depends in particular on the exact size and distribution of the self-weight, as in overturning or
      uplift at a bearing, allow for the uncertainty of its distribution.

  - clause: "5.2.1-3"
    title: Fill in ballast boxes
    original_title: Egenlaster, generelt
    terms: [egenlast, ballastkasse, fyllmasse, toleransekrav]
    page: 142
    summary: Where ballast boxes hold fill, specify tolerances for its weight.
    advice: Have the contractor document that the assumed mass is reached.

  - clause: "5.2.2-1"
    title: Surfacing on the carriageway
    original_title: Belegning
    terms: [belegningsvekt, belegning, asfalt, slitelag, kjørebane, egenlast, spennvidde]
    page: 143
    summary: >-
      Set a design weight of surfacing in each case, and include it in the self-weight. On the carriageway of a road
      bridge it is at least 3.5 kN/m² up to a longest span of 50 m, 2.5 kN/m² up to 200 m, and 2.0 kN/m² above that.
    advice: >-
      The design weight exceeds what is first laid, because of tolerances, and because old asphalt has often not been
      milled off. Above 200 m, with more than 5000 vehicles a day, choose somewhat more, such as 2.5 kN/m², which makes
      room for the courses of vegnormal N200 over waterproofing of class A3-4. For a concrete deck with a span over 50
      m, raise the weight so that a levelling course can be laid.
    rules:
      surfacing.carriageway_weight:
        title: Least weight of surfacing on the carriageway of a fixed bridge
        symbol: g_c
        unit: kN/m^2
        min: 0
        lookup:
          table: 5.2.2-1-carriageway.csv
          title: Table 5.2.2-1
          result: weight
          band: {from: from, to: to, of: longest_span}
        examples:
          - {given: {longest_span: 50}, expect: 3.5}
          - {given: {longest_span: 200}, expect: 2.5}
          - {given: {longest_span: 201}, expect: 2.0}
      surfacing.minimum_weight:
        title: Least design weight of surfacing
        symbol: g_min
        unit: kN/m^2
        min: 0
        cases:
          - {when: movable_bridge, then: surfacing.movable_weight}
          - {when: "surfaced_area == 'carriageway'", then: surfacing.carriageway_weight}
          - {when: "surfaced_area == 'cycleway'", then: surfacing.cycleway_weight}
          - {when: otherwise, then: surfacing.sidewalk_weight}
        caveat: A road's base and sub-base on the structure come on top of it; see surfacing.total_weight.
        examples:
          - {given: {longest_span: 50}, expect: 3.5}
          - {given: {longest_span: 50, surfaced_area: cycleway}, expect: 2.0}
          - {given: {surfaced_area: sidewalk}, expect: 1.5}
          - {given: {movable_bridge: true}, expect: 2.0}
      surfacing.advised_weight:
        title: Advised weight of surfacing on the carriageway
        symbol: g
        unit: kN/m^2
        force: advice
        cases:
          - {when: longest_span > 200 and daily_traffic > 5000, value: 2.5, note: The advice gives this as an example.}
          - {when: otherwise, then: surfacing.carriageway_weight}
        cautions:
          - when: longest_span > 50
            kind: scope
            message: For a concrete deck, the advice is to add enough for a levelling course. It gives no figure.
        examples:
          - {given: {longest_span: 250, daily_traffic: 6000}, expect: 2.5, warns: [scope]}
          - {given: {longest_span: 250, daily_traffic: 5000}, expect: 2.0}

  - clause: "5.2.2-2"
    title: Surfacing on foot and cycle tracks
    original_title: Belegning
    terms: [belegningsvekt, gang- og sykkelanlegg, gang- og sykkelbru, gangbru]
    page: 143
    summary: >-
      Foot and cycle tracks, and separate foot and cycle bridges, take at least 2.0 kN/m² of surfacing up to a longest
      span of 200 m, and 1.5 kN/m² above that.
    rules:
      surfacing.cycleway_weight:
        title: Least weight of surfacing on a foot and cycle track
        symbol: g_f
        unit: kN/m^2
        min: 0
        lookup:
          table: 5.2.2-2-cycleway.csv
          title: Table 5.2.2-2
          result: weight
          band: {from: from, to: to, of: longest_span}
        examples:
          - {given: {longest_span: 200}, expect: 2.0}
          - {given: {longest_span: 201}, expect: 1.5}

  - clause: "5.2.2-3"
    title: Surfacing on sidewalks
    original_title: Belegning
    terms: [belegningsvekt, fortau]
    page: 143
    summary: >-
      A sidewalk over a road bridge takes at least 1.5 kN/m² of surfacing, besides its own weight. See also 12.2.8,
      which is not held.
    rules:
      surfacing.sidewalk_weight:
        title: Least weight of surfacing on a sidewalk
        symbol: g_s
        unit: kN/m^2
        min: 0
        value: 1.5
        caveat: The weight of the sidewalk itself is added.

  - clause: "5.2.2-4"
    title: Surfacing on movable bridges
    original_title: Belegning
    terms: [belegningsvekt, bevegelig bru, klaffebru]
    page: 143
    summary: >-
      A movable bridge takes at least 2.0 kN/m² of surfacing on the carriageway, and 1.0 kN/m² on sidewalks and foot and
      cycle tracks, besides the weight of any sidewalk.
    rules:
      surfacing.movable_weight:
        title: Least weight of surfacing on a movable bridge
        symbol: g_m
        unit: kN/m^2
        min: 0
        cases:
          - {when: "surfaced_area == 'carriageway'", value: 2.0}
          - {when: otherwise, value: 1.0, caveat: The weight of a sidewalk itself is added.}
        reading:
          status: interpreted
          reason: These weights are taken to stand in place of those of 5.2.2-1 to 5.2.2-3.
        examples:
          - {expect: 2.0}
          - {given: {surfaced_area: sidewalk}, expect: 1.0}

  - clause: "5.2.2-5"
    title: A road's pavement that runs on
    original_title: Belegning
    terms: [belegningsvekt, vegoverbygning, bærelag, forsterkningslag]
    page: 143
    summary: >-
      Where the road's pavement, with its base and sub-base, runs on over the structure, its weight is added to the
      surfacing weights of tables 5.2.2-1 and 5.2.2-2.
    rules:
      surfacing.total_weight:
        title: Least weight of surfacing, with any pavement under it
        symbol: g
        unit: kN/m^2
        formula: surfacing.minimum_weight + pavement_weight
        examples:
          - {given: {longest_span: 8, pavement_weight: 10}, expect: 13.5}
          - {given: {longest_span: 8}, expect: 3.5, warns: [assumed]}

  - clause: "5.4-1"
    title: Thermal actions
    original_title: Termiske påvirkninger
    terms: [temperaturlast, termisk påvirkning, brutemperatur, temperaturandel]
    page: 146
    summary: >-
      Calculate the components of temperature, and how they act together, by NS-EN 1991-1-5, with the additions of 5.4-2
      and 5.4-3. Its national annex is not held.
    advice: >-
      The components are a uniform one, a vertical one that is linear or not, a horizontal linear one, differences in
      uniform temperature between members, and differences through and between the walls of a box. For a member that is
      none of the standard's deck types 1, 2 and 3, the uniform temperature may be the representative air temperature,
      unless a better value is used. Judge its varying component in each case.

  - clause: "5.4-2"
    title: Vertical linear temperature difference
    original_title: Termiske påvirkninger
    terms: [temperaturlast, temperaturgradient, tyngdepunktsakse]
    page: 146
    summary: Distribute the vertical linear component over the depth so that it is zero at the centroid of the section.
    advice: >-
      With a non-linear vertical component, its contribution to the uniform expansion and contraction normally needs no
      correction.
    rules:
      temperature.difference_at_centroid:
        title: Vertical linear component at the centroid
        symbol: ΔT
        unit: delta_degC
        value: 0

  - clause: "5.4-3"
    title: Temperature differences between members
    original_title: Termiske påvirkninger
    terms: [temperaturlast, ekstremtemperatur, konstruksjonsdeler]
    page: 146
    summary: >-
      For a difference in uniform temperature between members, give the most adverse member the extreme temperature,
      highest or lowest. The others have a temperature of smaller magnitude.

  - clause: "5.5.1-1"
    title: Differential settlement
    original_title: Setninger
    terms: [setning, setningsdifferanse, differansesetning, deformasjonslast]
    page: 147
    summary: >-
      Include adverse combinations of differential settlements in the design combinations, in both the ultimate and the
      serviceability limit states.
    advice: >-
      Deformation loads, such as prestress, shrinkage, creep, relaxation, settlement and those built in, take their
      largest expected value in the time considered. By NS-EN 1990 A2.2.1 (13) to (17), count settlements where they
      matter beside the direct loads, allow for their uncertainty in a sensitive structure, and use probable values that
      heed the building process. Explain those that are analysed. They are permanent, with a factor of 1.00 in table
      NA.A2.4(B) and none in serviceability. Try several patterns, such as every second support or one alone, as far as
      their effects warrant. Assume only modest monitoring during construction.
    rules:
      factor.settlement:
        title: "Set B, differential settlement"
        symbol: "γ_G,set"
        min: 0
        force: advice
        value: 1.00

  - clause: "5.5.2-1"
    title: Forces from bearings
    original_title: Friksjonskrefter/deformasjonskrefter fra lager
    terms: [lager, glidelager, blokklager, friksjonskraft, deformasjonskraft]
    page: 147
    summary: >-
      Include the friction of sliding bearings and the deformation forces of elastomeric bearings in the analysis. A
      force in the adverse direction counts in full, and one in the favourable direction with 50 %.
    rules:
      bearing.favourable_share:
        title: Share of the force that counts where it is favourable
        symbol: k
        unit: "%"
        min: 0
        value: 50
      bearing.unfavourable_force:
        title: Bearing force in the adverse direction
        symbol: F_sup
        unit: kN
        formula: full_bearing_force
        examples:
          - {given: {full_bearing_force: 120}, expect: 120}
      bearing.favourable_force:
        title: Bearing force in the favourable direction
        symbol: F_inf
        unit: kN
        formula: bearing.favourable_share / 100 * full_bearing_force
        reading:
          status: interpreted
          reason: The 50 % is printed for friction, and is taken to hold for a deformation force too.
        examples:
          - {given: {full_bearing_force: 120}, expect: 60}

  - clause: "5.7-1"
    title: Temporary loads
    original_title: Midlertidige laster
    terms: [midlertidig last, byggefase, lagring, utstyr, transport]
    page: 159
    summary: >-
      Allow for temporary loads from materials and equipment that are stored on the structure or the fill beside it, and
      from the plant and transport that the work needs.

  - clause: "5.7-2"
    title: Construction traffic
    original_title: Midlertidige laster
    terms: [anleggstrafikk, dynamisk tillegg, byggefase]
    page: 159
    summary: >-
      Unless it is calculated or investigated more exactly, construction traffic on the structure takes a dynamic
      allowance of 20 % of the vehicle's total load.
    advice: Its speed may be taken as limited to 40 km/h.
    rules:
      construction.dynamic_allowance:
        title: Dynamic allowance on construction traffic
        symbol: ε
        unit: "%"
        min: 0
        value: 20
      construction.max_speed:
        title: Speed that construction traffic may be taken to keep within
        unit: km/h
        force: advice
        value: 40
      construction.vehicle_load:
        title: Construction vehicle with its dynamic allowance
        symbol: Q_dyn
        unit: kN
        formula: construction_vehicle_load * (1 + construction.dynamic_allowance / 100)
        examples:
          - {given: {construction_vehicle_load: 500}, expect: 600}
