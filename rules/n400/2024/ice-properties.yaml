# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  frost_sum_10: {title: Frost sum with a return period of 10 years, symbol: F_10, unit: delta_degC*h, min: 0}
  frost_sum_100: {title: Frost sum with a return period of 100 years, symbol: F_100, unit: delta_degC*h, min: 0}
  temporary: {title: The structure is temporary, type: boolean, default: false}
  ice_type:
    title: Kind of ice
    choices: {fresh: Fresh-water ice, brackish: Brackish ice, sea: Sea ice}
    default: fresh
  ice_breakup:
    title: When the ice breaks up into floes
    choices: {thaw: As it starts to melt, cold: At low temperatures}
  water:
    title: Kind of water
    choices: {river: River, slow_river: Slow river, lake: Lake, sea: Sea}
  slender_pier: {title: "The pier is slender, such as free-standing piles", type: boolean}

clauses:
  - clause: "3.8.4-1"
    title: Piers that take ice loads
    original_title: Pilarer utsatt for islaster
    terms: [islast, pilar, robust, slank, skivepilar, dynamisk respons]
    summary: >-
      Choose a robust design for a pier that ice acts on. A slender one is allowed where the ice loads are modest or
      something else justifies it, and its dynamic response must then be assessed.
    advice: >-
      A pier is a column or an abutment wall, with its foundation. Wall piers are typically robust, and so are columns
      on footings or pile caps that are streamlined and placed to draw little ice load. A sloping, pointed front, which
      lifts and breaks the ice, is recommended. Free-standing piles up to the deck, and pile caps with little stiffness
      or strength, are typically slender. Columns that are slender and flexible under ice are not recommended. Weigh the
      size of the ice loads and of the bridge, the road's importance, the risk of damage and any planned scour
      protection.
    rules:
      pier.dynamic_response_required:
        title: Whether the pier's dynamic response to ice must be assessed
        type: boolean
        formula: slender_pier
        examples:
          - {given: {slender_pier: true}, expect: true}

  - clause: "5.10.1-1"
    title: Ice loads follow the site
    original_title: Islast, generelt
    terms: [islast, underbygning, lokale forhold, isgang, fravik]
    change: replace
    earlier: not_held
    page: 162
    summary: Determine the ice loads on the substructure from the conditions at the site.
    advice: >-
      What matters includes temperatures through the year and in winter; discharge, flood level and current; the floes'
      size, direction and jamming; open leads or unbroken cover; wind, and the area of ice that it acts on; salinity and
      waves in the sea; and signs that the climate is changing the channel, current or ice runs. Gather local
      experience, from NVE, the authorities, landowners, fishermen and nearby bridges. To base assumptions and methods
      on site visits, measurements and assessments instead of this chapter, apply for a deviation, and attach the
      investigations and assumptions. For the pier's form, see 3.8.4-1.

  - clause: "5.10.1-2"
    title: Crushing strength of ice
    original_title: Islast, generelt
    terms: [islast, knusingsfasthet, knusningsfasthet, ferskvannsis, brakkvannsis, sjøis, isflak]
    change: replace
    earlier: not_held
    page: 163
    summary: >-
      Fresh-water ice has a crushing strength of 1.2 MPa if it broke into floes as melting began, and 2.4 MPa if it
      broke up at low temperatures. Brackish ice has the same strength, and sea ice 75 % of it.
    advice: >-
      The strength is no measurable property. It is a chosen value that scales the load, and the bending and splitting
      strengths are taken as proportional to it. Ice is mostly thickest in spring, when the water is highest too, and
      1.2 MPa may then be used. Where ice can drift earlier in the winter, 2.4 MPa must be used. A changing climate
      makes such runs of strong ice, near its design thickness, more likely.
    rules:
      ice.thaw_strength:
        title: Crushing strength of fresh-water ice in a thaw
        symbol: p_thaw
        unit: kN/m^2
        above: 0
        value: 1200
      ice.cold_strength:
        title: Crushing strength of fresh-water ice in the cold
        symbol: p_cold
        unit: kN/m^2
        above: 0
        value: 2400
      ice.salinity_factor:
        title: Strength as a share of that of fresh-water ice
        symbol: k_s
        above: 0
        formula: 0.75 if ice_type == 'sea' else 1.0
        cautions:
          - when: ice_type == 'sea' and given(water) and water != 'sea'
            kind: scope
            message: The weaker sea ice is taken, but the water is no sea. Fresh and brackish ice are a third stronger.
        examples:
          - {given: {ice_type: sea, water: river}, expect: 0.75, warns: [scope]}
          - {given: {ice_type: brackish}, expect: 1}
          - {given: {ice_type: sea}, expect: 0.75}
      ice.crushing_strength:
        title: Crushing strength of the ice
        symbol: p_k
        unit: kN/m^2
        above: 0
        succeeds: hb184:ice.crushing_strength
        cases:
          - when: ice_breakup == 'thaw'
            then: ice.salinity_factor * ice.thaw_strength
            caveat: >-
              Only for ice that breaks up as it melts. Where it can drift earlier in the winter, the strength is twice
              this.
          - {when: otherwise, then: ice.salinity_factor * ice.cold_strength}
        cautions:
          - when: given(crushing_strength) or given(ice_conditions)
            kind: scope
            message: >-
              crushing_strength and ice_conditions belong to hb184, and are not used. N400 sets the strength by
              ice_breakup and ice_type.
        examples:
          - {given: {ice_breakup: thaw}, expect: 1200}
          - {given: {ice_breakup: cold, ice_type: sea}, expect: 1800}
          - {given: {ice_breakup: cold, crushing_strength: 700}, expect: 2400, warns: [scope]}
          - {given: {crushing_strength: 700}, error: missing_input}

  - clause: "5.10.1-3"
    title: Design thickness of the ice
    original_title: Islast, generelt
    terms: [islast, istykkelse, frostmengde, returperiode, timegrader, midlertidig]
    change: replace
    earlier: not_held
    page: 163
    summary: >-
      The design thickness in m is the square root of the frost sum in degree-hours, over 175. The frost sum comes from
      vegnormal N200, with a return period of 100 years for a permanent structure in a river or the sea, and 10 years
      for a temporary one.
    rules:
      ice.return_period:
        title: Return period of the ice thickness
        unit: year
        formula: 10 if temporary else 100
        examples:
          - {expect: 100}
          - {given: {temporary: true}, expect: 10}
      ice.frost_sum:
        title: Design frost sum
        symbol: F
        unit: delta_degC*h
        min: 0
        succeeds: hb184:ice.frost_sum
        formula: frost_sum_10 if temporary else frost_sum_100
        reading:
          status: interpreted
          reason: The text names rivers and the sea. A lake is taken to follow the same rule.
        cautions:
          - when: not temporary and given(frost_sum_10) and frost_sum_10 > frost_sum_100
            kind: range
            message: frost_sum_10 is above frost_sum_100, which is the one used. They may have changed places.
        examples:
          - {given: {frost_sum_10: 24000, frost_sum_100: 36000}, expect: 36000}
          - {given: {frost_sum_10: 24000, temporary: true}, expect: 24000}
          - {given: {frost_sum_10: 36000, frost_sum_100: 24000}, expect: 24000, warns: [range]}
      ice.thickness:
        title: Ice thickness
        symbol: t
        unit: m
        min: 0
        succeeds: hb184:ice.thickness
        takes_override: true
        formula: sqrt(ice.frost_sum) / 175
        empirical: true
        reading:
          status: reconstructed
          reason: >-
            The root sign is lost. hb184 has it in the same formula, and without it the ice would be some 200 m thick.
        cautions:
          - when: given(ice.frost_sum)
            kind: scope
            message: >-
              The given ice.frost_sum must be the 100-year value, or the 10-year one for a temporary structure. In hb184
              it is the mean of the two, which is too low for a permanent one.
          # No limit of the source: a Norwegian frost sum in degree-days stays under about this.
          - when: 0 < ice.frost_sum < 3000
            kind: range
            message: The frost sum is that of a very mild coast. It is in degree-hours, so multiply degree-days by 24.
        examples:
          - {given: {frost_sum_100: 1225}, expect: 0.2, warns: [range]}
          - {given: {frost_sum_100: 30625}, expect: 1}
          - {given: {frost_sum_100: 36000}, expect: 1.0842095}
          - {given: {ice.frost_sum: 30625}, expect: 1, warns: [scope]}

  - clause: "5.10.1-4"
    title: Level at which ice acts
    original_title: Islast, generelt
    terms: [islast, vann-nivå, angrepspunkt, utbredelse, istykkelse]
    change: replace
    earlier: not_held
    page: 163
    summary: >-
      An ice pressure acts from the water level down to one ice thickness below it. A point load or a horizontal line
      load acts half the thickness below the water level.
    advice: These levels are an approximation, which the required water levels allow for.
    rules:
      ice.pressure_depth:
        title: Depth below the water level that an ice pressure reaches
        symbol: d_p
        unit: m
        formula: ice.thickness
        examples:
          - {given: {ice.thickness: 0.8}, expect: 0.8}
      ice.load_depth:
        title: Depth below the water level of a point or line load
        symbol: d_F
        unit: m
        formula: ice.thickness / 2
        examples:
          - {given: {ice.thickness: 0.8}, expect: 0.4}

  - clause: "5.10.1-5"
    title: Water level with ice
    original_title: Islast, generelt
    terms: [islast, vann-nivå, flomnivå, vannføring, LRV, HRV, LAT, HAT]
    change: replace
    earlier: not_held
    page: 164
    summary: >-
      Choose, from the conditions at the site, the water level that gives the worst effects. For the ordinary ultimate
      and the serviceability limit states, consider at least these: in a river, levels up to the design discharge with a
      return period of 50 years; in a regulated lake, from the lowest to the highest regulated level; in the sea, from
      the lowest to the highest astronomical tide. The flood level follows 1.1.6-3, which is not held, or measurements
      at the site.
    advice: Different levels may govern different effects.
    rules:
      ice.flood_return_period: {title: Return period of the highest river level with ice, unit: year, value: 50}

  - clause: "5.10.2-1"
    title: Situations to check
    original_title: Valg av islaster
    terms: [islast, pilar, drivende isflak, termisk ekspansjon, økt vann-nivå, ising]
    change: replace
    earlier: not_held
    page: 164
    summary: >-
      Check a pier for drifting floes, for thermal expansion of the ice, and for a rising water level. The last two
      arise where a more or less unbroken sheet is frozen to the pier, and must be taken as able to act together. Assess
      icing in each case.
