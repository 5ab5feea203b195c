# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  load_kind:
    title: What the deviation concerns
    choices: {traffic: Traffic load, other: Any other load or provision}
  action_category:
    title: Category of an action
    note: In a table of actions, the column `category` gives it for each row.
    choices_from: {table: action-categories.csv, key: category, aliases: [aliases], title: description}
    default: other

clauses:
  - clause: "1"
    title: Scope, and the national annexes
    original_title: Virkeområde
    terms: [trafikklast, nasjonalt tillegg, fravik, offentlig vegnett, lastfaktor, kombinasjonsfaktor]
    summary: >-
      The characteristic traffic loads are those of NS-EN 1991-2 with its national annex, which this regulation
      supplements. It applies to the design of bridges, ferry quays and other load-bearing structures on public roads,
      and of structures under squares, pedestrian streets and other public spaces that vehicles are not physically kept
      from. Vegdirektoratet may grant a deviation for special reasons, if it leaves nobody less safe, and every such
      case is documented.
    reading:
      status: interpreted
      reason: >-
        The section names the annex to NS-EN 1991-2 alone. The choices in Norway's other annexes, which are not held
        either, stand here too, so that no recommended value passes for a Norwegian one.
    rules:
      deviation.authority:
        title: Who may grant a deviation
        type: text
        succeeds: hb184:deviation.authority
        cases:
          - {when: "load_kind == 'traffic'", value: Vegdirektoratet}
          - {when: otherwise, missing: The texts that are held say it only for traffic loads.}
        examples:
          - {given: {load_kind: traffic}, expect: Vegdirektoratet}
          - {given: {load_kind: other}, error: not_in_source}
      traffic.service_axle_loads:
        title: Axle loads of the service vehicle
        type: list
        unit: kN
        min: 0
        missing: &traffic "It is for the national annex to NS-EN 1991-2 to choose, and that is not held."
      traffic.service_axle_spacings:
        {title: Distances between the service vehicle's axles, type: list, unit: m, above: 0, missing: *traffic}
      barrier.collision_load:
        {title: Horizontal force from a collision with the barrier, symbol: F, unit: kN, min: 0, missing: *traffic}
      snow.exposure_factor:
        title: Exposure coefficient
        symbol: C_e
        above: 0
        missing: &snow "It is for the national annex to NS-EN 1991-1-3 to choose, and that is not held."
      snow.thermal_factor: {title: Thermal coefficient, symbol: C_t, min: 0, missing: *snow}
      snow.shape_factor: {title: Shape coefficient of a flat or pitched roof, symbol: μ_1, min: 0, missing: *snow}
      snow.cylindrical_shape_limit:
        {title: Upper limit of the shape coefficient, symbol: "μ_3,max", above: 0, missing: *snow}
      snow.overhang_shape_factor:
        {title: Coefficient for the overhang's irregular shape, symbol: k, min: 0, missing: *snow}
      temperature.max_offset:
        title: Deck's highest temperature above the air's
        symbol: ΔT_max
        unit: delta_degC
        missing: &thermal "It is for the national annex to NS-EN 1991-1-5 to choose, and that is not held."
      temperature.min_offset:
        {title: Deck's lowest temperature above the air's, symbol: ΔT_min, unit: delta_degC, missing: *thermal}
      temperature.k_1: {title: First constant for the highest temperature, symbol: k_1, missing: *thermal}
      temperature.k_2: {title: Second constant for the highest temperature, symbol: k_2, missing: *thermal}
      temperature.k_3: {title: First constant for the lowest temperature, symbol: k_3, missing: *thermal}
      temperature.k_4: {title: Second constant for the lowest temperature, symbol: k_4, missing: *thermal}
      temperature.basic_heating_difference:
        title: "Difference with the top warmer, under 50 mm of surfacing"
        symbol: "ΔT_heat,50"
        unit: delta_degC
        min: 0
        missing: *thermal
      temperature.basic_cooling_difference:
        title: "Difference with the bottom warmer, under 50 mm of surfacing"
        symbol: "ΔT_cool,50"
        unit: delta_degC
        min: 0
        missing: *thermal
      temperature.heating_surfacing_factor:
        {title: "Factor for the surfacing, top warmer", symbol: "k_sur,heat", min: 0, missing: *thermal}
      temperature.cooling_surfacing_factor:
        {title: "Factor for the surfacing, bottom warmer", symbol: "k_sur,cool", min: 0, missing: *thermal}
      temperature.heating_difference:
        title: Linear temperature difference with the top warmer
        symbol: "ΔT_M,heat"
        unit: delta_degC
        min: 0
        missing: *thermal
      temperature.cooling_difference:
        title: Linear temperature difference with the bottom warmer
        symbol: "ΔT_M,cool"
        unit: delta_degC
        min: 0
        missing: *thermal
      actions.psi_0:
        title: Factor for the combination value
        symbol: ψ_0
        min: 0
        max: 1
        missing: &basis "It is for the national annex to NS-EN 1990 to choose, and that is not held."
      actions.recommended_psi_0:
        title: Recommended factor for the combination value
        missing: &recommended "A recommended value is no Norwegian one. The code eurocode holds it."
      actions.recommended_psi_1: {title: Recommended factor for the frequent value, missing: *recommended}
      actions.recommended_psi_2: {title: Recommended factor for the quasi-permanent value, missing: *recommended}
      traffic.recommended_service_axle_loads:
        title: Axle loads of the recommended service vehicle
        type: list
        unit: kN
        missing: *recommended
      traffic.recommended_service_axle_spacings:
        title: Wheelbase of the recommended service vehicle
        type: list
        unit: m
        missing: *recommended
      actions.psi_1: {title: Factor for the frequent value, symbol: ψ_1, min: 0, max: 1, missing: *basis}
      actions.psi_2: {title: Factor for the quasi-permanent value, symbol: ψ_2, min: 0, max: 1, missing: *basis}
      actions.snow_with_traffic:
        {title: Snow acts with vertical road traffic and with footbridge traffic, type: boolean, missing: *basis}
      actions.snow_with_horizontal_traffic:
        {title: Snow acts with the horizontal forces from road traffic, type: boolean, missing: *basis}
      actions.wind_with_temperature: {title: Wind acts with temperature, type: boolean, missing: *basis}
      factor.b_reduction:
        {title: "Set B, reduction of unfavourable permanent actions in 6.10b", symbol: ξ, min: 0, missing: *basis}
      factor.a_permanent: {title: "Set A, unfavourable permanent action", symbol: "γ_G,sup", min: 0, missing: *basis}
      factor.a_permanent_favourable:
        {title: "Set A, favourable permanent action", symbol: "γ_G,inf", min: 0, missing: *basis}
      factor.a_prestress: {title: "Set A, prestress", symbol: γ_P, min: 0, missing: *basis}
      factor.a_traffic: {title: "Set A, traffic", symbol: γ_Q, min: 0, missing: *basis}
      factor.a_wind: {title: "Set A, wind", symbol: γ_Q, min: 0, missing: *basis}
      factor.a_thermal: {title: "Set A, temperature", symbol: γ_Q, min: 0, missing: *basis}
      factor.a_other: {title: "Set A, any other variable action", symbol: γ_Q, min: 0, missing: *basis}
      factor.a_variable:
        title: Set A, unfavourable variable action
        symbol: γ_Q
        min: 0
        cases:
          - {when: "action_category == 'special_vehicle'", then: factor.special_vehicle}
          - {when: actions.is_traffic, then: factor.a_traffic}
          - {when: "action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']", then: factor.a_wind}
          - {when: "action_category == 'thermal'", then: factor.a_thermal}
          - {when: otherwise, then: factor.a_other}
        examples:
          - {given: {action_category: tandem}, error: not_in_source}
          - {given: {action_category: wind, factor.a_wind: 2}, expect: 2}
      factor.b_permanent: {title: "Set B, unfavourable permanent action", symbol: "γ_G,sup", min: 0, missing: *basis}
      factor.b_permanent_favourable:
        {title: "Set B, favourable permanent action", symbol: "γ_G,inf", min: 0, missing: *basis}
      factor.b_prestress: {title: "Set B, prestress", symbol: γ_P, min: 0, missing: *basis}
      factor.b_traffic: {title: "Set B, traffic", symbol: γ_Q, min: 0, missing: *basis}
      factor.b_wind: {title: "Set B, wind", symbol: γ_Q, min: 0, missing: *basis}
      factor.b_thermal: {title: "Set B, temperature", symbol: γ_Q, min: 0, missing: *basis}
      factor.b_other: {title: "Set B, any other variable action", symbol: γ_Q, min: 0, missing: *basis}
      factor.b_variable:
        title: Set B, unfavourable variable action
        symbol: γ_Q
        min: 0
        cases:
          - {when: "action_category == 'special_vehicle'", then: factor.special_vehicle}
          - {when: actions.is_traffic, then: factor.b_traffic}
          - {when: "action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']", then: factor.b_wind}
          - {when: "action_category == 'thermal'", then: factor.b_thermal}
          - {when: otherwise, then: factor.b_other}
        examples:
          - {given: {action_category: tandem}, error: not_in_source}
          - {given: {action_category: wind, factor.b_wind: 2}, expect: 2}
      factor.c_permanent: {title: "Set C, unfavourable permanent action", symbol: "γ_G,sup", min: 0, missing: *basis}
      factor.c_permanent_favourable:
        {title: "Set C, favourable permanent action", symbol: "γ_G,inf", min: 0, missing: *basis}
      factor.c_prestress: {title: "Set C, prestress", symbol: γ_P, min: 0, missing: *basis}
      factor.c_traffic: {title: "Set C, traffic", symbol: γ_Q, min: 0, missing: *basis}
      factor.c_wind: {title: "Set C, wind", symbol: γ_Q, min: 0, missing: *basis}
      factor.c_thermal: {title: "Set C, temperature", symbol: γ_Q, min: 0, missing: *basis}
      factor.c_other: {title: "Set C, any other variable action", symbol: γ_Q, min: 0, missing: *basis}
      factor.c_variable:
        title: Set C, unfavourable variable action
        symbol: γ_Q
        min: 0
        cases:
          - {when: "action_category == 'special_vehicle'", then: factor.special_vehicle}
          - {when: actions.is_traffic, then: factor.c_traffic}
          - {when: "action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']", then: factor.c_wind}
          - {when: "action_category == 'thermal'", then: factor.c_thermal}
          - {when: otherwise, then: factor.c_other}
        examples:
          - {given: {action_category: tandem}, error: not_in_source}
          - {given: {action_category: wind, factor.c_wind: 2}, expect: 2}
      factor.special_vehicle: {title: Partial factor on a special vehicle, symbol: γ_Q, min: 0, missing: *basis}
      factor.accident_has_frequent_value:
        {title: "With an accident, the leading variable action takes ψ1 and not ψ2", type: boolean, missing: *basis}
      factor.b_uses_6_10ab:
        title: Set B uses expressions 6.10a and 6.10b
        type: boolean
        cases:
          - {when: given(use_6_10ab), then: use_6_10ab}
          - when: otherwise
            missing: The national annex to NS-EN 1990, which is not held, chooses the expressions. Give use_6_10ab.
        examples:
          - {given: {use_6_10ab: true}, expect: true}
          - {error: not_in_source}
      combination.accidental:
        title: Accidental situations
        procedure: combination
        reading: {status: uncertain, reason: The expression was not confirmed in any source.}
        definition:
          categories: {rule: actions.categories}
          needs_accident: true
          expressions:
            - name: accidental
              when: {rule: factor.accident_has_frequent_value}
              permanent: &unfactored {unfavourable: 1, favourable: 1}
              prestress: *unfactored
              accidental: 1
              leading: psi_1
              variable: psi_2
            - name: accidental, with ψ2
              unless: {rule: factor.accident_has_frequent_value}
              permanent: *unfactored
              prestress: *unfactored
              accidental: 1
              variable: psi_2
      actions.is_traffic:
        title: The action is road or pedestrian traffic
        type: boolean
        formula: >-
          action_category in ['tandem', 'distributed', 'footway', 'gr1b', 'gr2', 'horizontal_traffic',
          'special_vehicle', 'footbridge_traffic', 'footbridge_other_traffic']
        examples:
          - {given: {action_category: LM3}, expect: true}
      actions.categories:
        title: Categories of actions on bridges
        procedure: combination
        reading:
          status: referenced
          reason: The categories of EN 1990 annex A2, from secondary sources, with the special vehicles of § 5.
        definition:
          input: action_category
          kind: {rule: actions.kind}
          may_be_accidental: true
          psi_0: {rule: actions.psi_0}
          psi_1: {rule: actions.psi_1}
          psi_2: {rule: actions.psi_2}
          fixed: [wind, footbridge_wind, wind_with_traffic, thermal, gr2]
          together:
            - {of: [tandem, distributed, footway], reason: The parts of the traffic group gr1a act together.}
            - {of: [gr2, horizontal_traffic], reason: The parts of the traffic group gr2 act together.}
            - {of: [gr1b], reason: The wheels of the single axle act together.}
            - {of: [footbridge_traffic], reason: The traffic on all parts of a footbridge is one action.}
            - {of: [footbridge_other_traffic], reason: The parts of a footbridge's other traffic are one action.}
            - {of: [wind], reason: The wind on all parts of a bridge is one action.}
            - {of: [footbridge_wind], reason: The wind on all parts of a footbridge is one action.}
            - {of: [wind_with_traffic], reason: The wind on the bridge and on its traffic is one action.}
            - {of: [thermal], reason: The components of temperature are one action.}
            - {of: [snow], reason: The snow on all parts of a bridge is one action.}
          alternatives:
            # Horizontal forces alone still meet gr1a, whose combination value is the frequent value that gr2 holds.
            - among: [[tandem, distributed, footway], [gr1b], [gr2]]
              reason: One group of traffic loads acts at a time (EN 1991-2 4.5.1).
            - among: [[special_vehicle], [gr1b, gr2]]
              reason: A special vehicle is a group of traffic loads of its own (EN 1991-2 4.5.1).
            - among: [[special_vehicle], [horizontal_traffic]]
              reason: No braking or acceleration forces are counted with a special vehicle (§ 5).
            - among: [[gr1b], [horizontal_traffic]]
              reason: One group of traffic loads acts at a time (EN 1991-2 4.5.1).
            - among: [[footbridge_traffic], [footbridge_other_traffic]]
              reason: One group of traffic loads acts on a footbridge at a time.
          cautions:
            - of: [gr2]
              with: [tandem, distributed, footway]
              reason: >-
                The group gr2 is an alternative to gr1a, so its effects must include the frequent value of load model 1.
                For the horizontal forces alone, use the category horizontal_traffic.
          exclusions:
            - of: [special_vehicle]
              with: [tandem, distributed]
              unless: {rule: traffic.lm3_with_lm1}
              reason: The bridge is closed to other traffic while a special vehicle passes (§ 5).
            - of: [snow]
              with: [tandem, distributed, footway, gr1b, special_vehicle, footbridge_traffic, footbridge_other_traffic]
              unless: {rule: actions.snow_with_traffic}
              reason: Snow does not act with traffic (EN 1990 A2.2.2 and A2.2.3).
            - of: [snow]
              with: [gr2, horizontal_traffic]
              unless: {rule: actions.snow_with_horizontal_traffic}
              reason: Snow does not act with the horizontal forces from road traffic (EN 1990 A2.2.2).
            - of: [wind, footbridge_wind, wind_with_traffic]
              with: [thermal]
              unless: {rule: actions.wind_with_temperature}
              reason: Wind does not act with temperature (EN 1990 A2.2.2 and A2.2.3).
            - of: [wind_with_traffic]
              with: [wind]
              reason: F_Wk and F_W* are two values of the same wind.
