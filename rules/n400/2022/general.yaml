# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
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
