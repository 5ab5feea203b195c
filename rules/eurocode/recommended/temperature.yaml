# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  deck_type:
    title: Type of bridge deck
    type: integer
    choices: {1: Steel, 2: Composite, 3: Concrete}
  concrete_section:
    title: Cross-section of a concrete deck
    choices: {box: Box girder, beam: Beam, slab: Slab}
  surfacing:
    title: Surfacing of the deck
    choices:
      unsurfaced: None
      waterproofed: Waterproofing alone
      50mm: 50 mm thick
      100mm: 100 mm thick
      150mm: 150 mm thick
      ballast: Ballast

clauses:
  - clause: "1991-1-5:6.1.3.1"
    title: Uniform bridge temperature
    terms: [temperaturlast, brotemperatur, jämnt fördelad temperatur, brutemperatur, jevnt fordelt temperatur]
    summary: >-
      A deck's lowest uniform temperature is the lowest air temperature less 3 °C for steel (type 1), plus 4 °C for
      composite (type 2) and plus 8 °C for concrete (type 3). Its highest is the highest air temperature plus
      16, 4 and 2 °C.
    rules:
      temperature.uniform_type:
        title: Deck type whose uniform temperatures apply
        symbol: type
        type: integer
        min: 1
        max: 3
        formula: deck_type
        reading: &referenced {status: referenced, reason: "From EN 1991-1-5, confirmed in secondary sources only."}
        examples:
          - {given: {deck_type: 2}, expect: 2}
      temperature.max_offset:
        title: Deck's highest temperature above the air's
        symbol: ΔT_max
        unit: delta_degC
        lookup:
          table: uniform-temperature.csv
          title: Bridge against air temperature
          result: max_offset
          match: {deck_type: temperature.uniform_type}
        reading: *referenced
        examples:
          - {given: {deck_type: 1}, expect: 16}
      temperature.min_offset:
        title: Deck's lowest temperature above the air's
        symbol: ΔT_min
        unit: delta_degC
        lookup:
          table: uniform-temperature.csv
          title: Bridge against air temperature
          result: min_offset
          match: {deck_type: temperature.uniform_type}
        reading: *referenced
        examples:
          - {given: {deck_type: 1}, expect: -3}
      temperature.bridge_max:
        title: Highest uniform bridge temperature
        symbol: T_e,max
        unit: degC
        formula: temperature.air_max + temperature.max_offset
        reading: *referenced
        examples:
          - {given: {temperature.air_max: 30, deck_type: 2}, expect: 34}
      temperature.bridge_min:
        title: Lowest uniform bridge temperature
        symbol: T_e,min
        unit: degC
        formula: temperature.air_min + temperature.min_offset
        reading: *referenced
        cautions:
          - {when: temperature.air_min > 0, kind: range, message: The lowest air temperature is above 0 °C. Check its sign.}
        examples:
          - {given: {temperature.air_min: 30, deck_type: 3}, expect: 38, warns: [range]}
          - {given: {temperature.air_min: -30, deck_type: 3}, expect: -22}
      temperature.bridge_range:
        title: Whole range of the uniform bridge temperature
        symbol: ΔT_N
        unit: delta_degC
        min: 0
        formula: temperature.bridge_max - temperature.bridge_min
        reading: *referenced
        examples:
          - {given: {temperature.air_max: 30, temperature.air_min: -30, deck_type: 1}, expect: 79}

  - clause: "1991-1-5:6.1.3.2"
    title: Air temperature
    terms: [temperaturlast, lufttemperatur, skuggtemperatur, skyggetemperatur]
    summary: The highest and lowest shade air temperatures have a return period of 50 years. Each country gives its own.
    rules:
      temperature.air_max:
        title: Highest air temperature
        symbol: T_max
        unit: degC
        min: -90
        max: 90
        missing: The standard leaves it to the national annex.
      temperature.air_min:
        title: Lowest air temperature
        symbol: T_min
        unit: degC
        min: -90
        max: 90
        missing: The standard leaves it to the national annex.

  - clause: "1991-1-5:6.1.4.1"
    title: Linear temperature difference (approach 1)
    terms: [temperaturlast, temperaturskillnad, temperaturgradient, temperaturdifferanse]
    summary: >-
      Table 6.1 gives a linear difference between a deck's top and bottom under 50 mm of surfacing, for heating (top
      warmer) and for cooling (bottom warmer). Table 6.2 gives a factor for other surfacing.
    rules:
      temperature.deck_kind:
        title: Row of table 6.1
        symbol: deck
        type: text
        cases:
          - {when: deck_type == 1, value: steel}
          - {when: deck_type == 2, value: composite}
          - {when: deck_type == 3, then: concrete_section}
        reading: *referenced
        examples:
          - {given: {deck_type: 2}, expect: composite}
          - {given: {deck_type: 3, concrete_section: box}, expect: box}
      temperature.basic_heating_difference:
        title: "Difference with the top warmer, under 50 mm of surfacing"
        symbol: ΔT_heat,50
        unit: delta_degC
        min: 0
        lookup:
          {table: 6.1-temperature-difference.csv, title: Table 6.1, result: heat, match: {deck: temperature.deck_kind}}
        reading: *referenced
        examples:
          - {given: {deck_type: 1}, expect: 18}
      temperature.basic_cooling_difference:
        title: "Difference with the bottom warmer, under 50 mm of surfacing"
        symbol: ΔT_cool,50
        unit: delta_degC
        min: 0
        lookup:
          {table: 6.1-temperature-difference.csv, title: Table 6.1, result: cool, match: {deck: temperature.deck_kind}}
        reading: *referenced
        examples:
          - {given: {deck_type: 3, concrete_section: slab}, expect: 8}
      temperature.heating_surfacing_factor:
        title: "Factor for the surfacing, top warmer"
        symbol: k_sur,heat
        min: 0
        lookup:
          table: 6.2-surfacing-factor.csv
          title: Table 6.2
          result: heat
          match: {surfacing: surfacing, deck_type: deck_type}
        reading: *referenced
        examples:
          - {given: {deck_type: 1, surfacing: waterproofed}, expect: 1.6}
      temperature.cooling_surfacing_factor:
        title: "Factor for the surfacing, bottom warmer"
        symbol: k_sur,cool
        min: 0
        lookup:
          table: 6.2-surfacing-factor.csv
          title: Table 6.2
          result: cool
          match: {surfacing: surfacing, deck_type: deck_type}
        reading: *referenced
        examples:
          - {given: {deck_type: 2, surfacing: ballast}, expect: 1.2}
      temperature.recommended_heating_difference:
        title: Recommended difference with the top warmer
        symbol: ΔT_heat,rec
        unit: delta_degC
        min: 0
        formula: temperature.heating_surfacing_factor * temperature.basic_heating_difference
        reading: *referenced
        examples:
          - {given: {deck_type: 3, concrete_section: beam, surfacing: 100mm}, expect: 10.5}
      temperature.recommended_cooling_difference:
        title: Recommended difference with the bottom warmer
        symbol: ΔT_cool,rec
        unit: delta_degC
        min: 0
        formula: temperature.cooling_surfacing_factor * temperature.basic_cooling_difference
        reading: *referenced
        examples:
          - {given: {deck_type: 1, surfacing: 100mm}, expect: 15.6}
      temperature.heating_difference:
        title: Linear temperature difference with the top warmer
        symbol: ΔT_M,heat
        unit: delta_degC
        min: 0
        formula: temperature.recommended_heating_difference
        reading: &unless_chosen {status: referenced, reason: The recommended value holds unless another is chosen.}
        examples:
          - {given: {deck_type: 2, surfacing: unsurfaced}, expect: 13.5}
      temperature.cooling_difference:
        title: Linear temperature difference with the bottom warmer
        symbol: ΔT_M,cool
        unit: delta_degC
        min: 0
        formula: temperature.recommended_cooling_difference
        reading: *unless_chosen
        examples:
          - {given: {deck_type: 2, surfacing: waterproofed}, expect: 16.2}
