# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  return_period: {title: Return period, symbol: n, unit: year, above: 0}

clauses:
  - clause: "1991-1-3:D"
    title: Ground snow at other return periods
    terms: [snölast, återkomsttid, upprepningstid, snølast, returperiode]
    force: advice
    summary: >-
      The yearly maximum follows a Gumbel distribution. From the 50-year load and its coefficient of variation, this
      gives the load for any return period of 5 years or more.
    rules:
      climate.yearly_probability:
        title: Probability of being exceeded in a year
        symbol: p
        above: 0
        max: 1
        valid:
          - {when: return_period > 1, reason: A yearly extreme has a return period of more than one year.}
        formula: 1 / return_period
        empirical: true
        reading: &snow {status: referenced, reason: "From EN 1991-1-3, confirmed in secondary sources only."}
        examples:
          - {given: {return_period: 50}, expect: 0.02}
          - {given: {return_period: 1}, error: out_of_range}
      snow.variation_coefficient:
        title: Coefficient of variation of the yearly maximum
        symbol: V
        min: 0
        missing: The standard leaves it to the national authority.
      snow.return_period_load:
        title: Snow load on the ground at the return period
        symbol: s_n
        unit: kN/m^2
        above: 0
        valid:
          - {when: return_period >= 5, reason: Annex D holds for return periods of 5 years or more.}
        formula: >-
          snow.ground_load
          * (1 - snow.variation_coefficient * sqrt(6) / pi * (ln(-ln(1 - climate.yearly_probability)) + 0.57722))
          / (1 + 2.5923 * snow.variation_coefficient)
        reading: *snow
        examples:
          - {given: {snow.ground_load: 2, snow.variation_coefficient: 0.5, return_period: 100}, expect: 2.2370773}
          - {given: {snow.ground_load: 2, snow.variation_coefficient: 0.5, return_period: 50}, expect: 2, tolerance: 1e-4}
          - {given: {snow.ground_load: 2, snow.variation_coefficient: 0.5, return_period: 4}, error: out_of_range}
      snow.roof_load_at_return_period:
        title: Snow load on a flat or pitched roof at the return period
        symbol: s_roof,n
        unit: kN/m^2
        min: 0
        formula: snow.roof_load(snow.ground_load=snow.return_period_load)
        reading: *snow
        examples:
          - {given: {snow.return_period_load: 2.5, roof_pitch: 10}, expect: 2}

  - clause: "1991-1-5:A.2"
    title: Air temperature at other return periods
    terms: [lufttemperatur, återkomsttid, returperiode]
    summary: >-
      The 50-year highest and lowest air temperatures are scaled to another return period with four constants.
      Those are a national choice, recommended as 0.781, 0.056, 0.393 and −0.156.
    rules:
      temperature.k_1:
        title: First constant for the highest temperature
        symbol: k_1
        value: 0.781
        reading: &thermal {status: referenced, reason: "From EN 1991-1-5, confirmed in secondary sources only."}
      temperature.k_2: {title: Second constant for the highest temperature, symbol: k_2, value: 0.056, reading: *thermal}
      temperature.k_3: {title: First constant for the lowest temperature, symbol: k_3, value: 0.393, reading: *thermal}
      temperature.k_4: {title: Second constant for the lowest temperature, symbol: k_4, value: -0.156, reading: *thermal}
      temperature.air_max_at_return_period:
        title: Highest air temperature at the return period
        symbol: T_max,p
        unit: degC
        valid:
          - {when: temperature.air_max > 0, reason: The formula scales a temperature above 0 °C.}
        formula: temperature.air_max * (temperature.k_1 - temperature.k_2 * ln(-ln(1 - climate.yearly_probability)))
        reading: *thermal
        examples:
          - {given: {temperature.air_max: 30, return_period: 10}, expect: 27.210617}
      temperature.air_min_at_return_period:
        title: Lowest air temperature at the return period
        symbol: T_min,p
        unit: degC
        valid:
          - {when: temperature.air_min < 0, reason: The formula scales a temperature below 0 °C.}
        formula: temperature.air_min * (temperature.k_3 + temperature.k_4 * ln(-ln(1 - climate.yearly_probability)))
        reading: *thermal
        examples:
          - {given: {temperature.air_min: -30, return_period: 10}, expect: -22.321719}
          - {given: {temperature.air_min: 5, return_period: 10}, error: out_of_range}
      temperature.bridge_max_at_return_period:
        title: Highest uniform bridge temperature at the return period
        symbol: T_e,max,p
        unit: degC
        formula: temperature.air_max_at_return_period + temperature.max_offset
        reading: *thermal
        examples:
          - {given: {temperature.air_max: 30, return_period: 10, deck_type: 3}, expect: 29.210617}
      temperature.bridge_min_at_return_period:
        title: Lowest uniform bridge temperature at the return period
        symbol: T_e,min,p
        unit: degC
        formula: temperature.air_min_at_return_period + temperature.min_offset
        reading: *thermal
        examples:
          - {given: {temperature.air_min: -30, return_period: 10, deck_type: 3}, expect: -14.321719}
