# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  shown_not_simultaneous:
    title: Records or other evidence show that the worst natural loads do not coincide
    type: boolean
    default: false
  action_category:
    title: Category of an action
    note: In a table of actions, the column `category` gives it for each row.
    choices_from: {table: action-categories.csv, key: category, aliases: [aliases], title: description}
    default: other

clauses:
  - clause: "5.15-1"
    title: Loads that act together, or exclude each other
    original_title: Samtidighet av laster
    terms: [samtidighet, lastkombinasjon, avhengige laster]
    page: 175
    summary: >-
      Loads that depend strongly on each other in time and place, or that often peak together, count as one load in a
      combination. Loads that cannot reasonably occur together are not combined.
    rules:
      actions.kind:
        title: Kind of an action of this category
        type: text
        cases:
          - {when: "action_category in ['lasting_snow', 'icing']", value: permanent}
          - {when: "action_category == 'collision'", value: accidental}
          - {when: "action_category == 'other'", value: any}
          - {when: otherwise, value: variable}
        examples:
          - {given: {action_category: lasting_snow}, expect: permanent}
          - {given: {action_category: collision}, expect: accidental}
          - {given: {action_category: ice}, expect: variable}
          - {given: {action_category: icing}, expect: permanent}
      factor.b_variable:
        title: Set B, unfavourable variable action
        symbol: γ_Q
        min: 0
        cases:
          - {when: "action_category == 'ice'", then: factor.b_ice}
          - {when: "action_category == 'special_vehicle'", then: factor.special_vehicle}
          - {when: actions.is_traffic, then: factor.b_traffic}
          - {when: "action_category in ['wind', 'footbridge_wind', 'wind_with_traffic']", then: factor.b_wind}
          - {when: "action_category == 'thermal'", then: factor.b_thermal}
          - {when: otherwise, then: factor.b_other}
        examples:
          - {given: {action_category: ice, factor.b_ice: 2, factor.b_other: 1}, expect: 2}
          - {given: {action_category: wave}, error: not_in_source}
      actions.categories:
        title: Categories of actions on bridges
        procedure: combination
        reading:
          status: interpreted
          reason: The categories of the traffic load regulation, with what chapter 5 says of loads that act together.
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
            - of: [wind, footbridge_wind, wind_with_traffic, current, wave, tide]
              reason: Wind, current, waves and tide count as one load (5.15-4).
            - {of: [thermal], reason: "Temperature, with the earth pressure that it causes, is one action (5.15-2)."}
            - {of: [snow], reason: The snow on all parts of a bridge is one action.}
          alternatives:
            # Horizontal forces alone still meet gr1a, whose combination value is the frequent value that gr2 holds.
            - among: [[tandem, distributed, footway], [gr1b], [gr2]]
              reason: One group of traffic loads acts at a time (EN 1991-2 4.5.1).
            - among: [[special_vehicle], [gr1b, gr2]]
              reason: A special vehicle is a group of traffic loads of its own (EN 1991-2 4.5.1).
            - among: [[special_vehicle], [horizontal_traffic]]
              reason: No braking or acceleration forces are counted with a special vehicle (traffic load regulation, § 5).
            - among: [[gr1b], [horizontal_traffic]]
              reason: One group of traffic loads acts at a time (EN 1991-2 4.5.1).
            - among: [[footbridge_traffic], [footbridge_other_traffic]]
              reason: One group of traffic loads acts on a footbridge at a time.
          reliefs:
            - of: [ice]
              accompanying: {rule: ice.accompanying_factor}
              leads_with_one_of: [[thermal], [wind, footbridge_wind, wind_with_traffic]]
              reason: Ice that leads acts with temperature or with wind, and not with both (5.10.7-4).
          one_action:
            - of: [ice]
              reason: The forces of one ice situation act together, and the worst situation governs (5.10.7-3).
          cautions:
            - of: [ice]
              with: [current]
              reason: >-
                Ice acts with the water pressure at its own level and current (5.10.7-2). Give that a row of the
                category ice, in the same source. A row of the category current goes with the wind instead.
            - of: [gr2]
              with: [tandem, distributed, footway]
              reason: >-
                The group gr2 is an alternative to gr1a, so its effects must include the frequent value of load model 1.
                For the horizontal forces alone, use the category horizontal_traffic.
          exclusions:
            - of: [collision]
              with: any
              unless: {rule: collision.acts_with_variable_loads}
              reason: A vehicle's collision does not act with variable loads (5.14.1-2).
            - of: [special_vehicle]
              with: [tandem, distributed]
              unless: {rule: traffic.lm3_with_lm1}
              reason: The bridge is closed to other traffic while a special vehicle passes (traffic load regulation, § 5).
            - of: [snow]
              with: [tandem, distributed, footway, gr1b, special_vehicle, footbridge_traffic, footbridge_other_traffic]
              unless: {rule: actions.snow_with_traffic}
              reason: Snow does not act with traffic (5.12-1).
            - of: [snow]
              with: [gr2, horizontal_traffic]
              unless: {rule: actions.snow_with_horizontal_traffic}
              reason: Snow does not act with the horizontal forces from road traffic (5.12-1).
            - of: [wind, footbridge_wind, wind_with_traffic]
              with: [thermal]
              unless: {rule: actions.wind_with_temperature}
              reason: Wind does not act with temperature (EN 1990 A2.2.2 and A2.2.3).
            - of: [wind_with_traffic]
              with: [wind]
              reason: F_Wk and F_W* are two values of the same wind.

  - clause: "5.15-2"
    title: Temperature with earth pressure
    original_title: Samtidighet av laster
    terms: [samtidighet, temperaturlast, passivt jordtrykk, endeskjørt]
    page: 175
    summary: >-
      Temperature and the passive earth pressure on an end screen act together, and both count as temperature load. In a
      table of actions, give both the category thermal.

  - clause: "5.15-3"
    title: Temperature with other natural loads
    original_title: Samtidighet av laster
    terms: [samtidighet, temperaturlast, vannets tetthet, naturlast]
    page: 175
    summary: >-
      Temperature, and loads from changes in the density of water, need not be taken at their greatest together with the
      other natural loads.

  - clause: "5.15-4"
    title: Wind, current, waves and tide
    original_title: Samtidighet av laster
    terms: [samtidighet, naturlast, vindlast, strømlast, bølgelast, tidevann, konturmetoden]
    page: 175
    summary: >-
      The worst wind, current, wave and tidal loads act at the same time. In a combination with other loads they count
      as one load.
    advice: >-
      The environmental contour method and an estimate of the long-term extreme response both meet this, more exactly
      and less conservatively. Where the dynamic effect is pronounced, use the long-term extreme response for the wanted
      return period. Estimate it directly, or as 1.2 times the expected short-term extreme from the contour method, or
      as the 90th percentile of the short-term extremes. For floating and submerged bridges, see 4.11.
    rules:
      natural.act_together:
        title: Whether the worst wind, current, wave and tidal loads act at the same time
        type: boolean
        succeeds: hb184:natural.act_together
        formula: not shown_not_simultaneous
        note: >-
          5.15-5 makes the exception. A table of actions keeps them together even so, unless their category is other.
        examples:
          - {expect: true}
          - {given: {shown_not_simultaneous: true}, expect: false}
      natural.long_term_factor: {title: Long-term over expected short-term extreme response, force: advice, value: 1.2}
      natural.short_term_percentile:
        title: Percentile of the short-term extremes that may be used instead
        unit: "%"
        force: advice
        value: 90

  - clause: "5.15-5"
    title: Natural loads that do not coincide
    original_title: Samtidighet av laster
    terms: [samtidighet, naturlast, registreringer, dokumentasjon]
    page: 175
    summary: >-
      If records or other evidence show that the worst wind, current, wave and tidal loads do not coincide, document how
      they do act together, and how they combine with other loads.
