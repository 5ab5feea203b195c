# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  municipality:
    title: Municipality
    choices_from: {table: 1a-ground-snow.csv, key: municipality, aliases: [code, former_name]}
    note: One of Sweden's 290, by name or by four-digit code. Names and codes are from Statistics Sweden (SCB).

clauses:
  - clause: annex-1
    title: Snow load on the ground
    original_title: Snözoner för snölast på mark
    terms: [snölast, snözon, snölastkarta, grundvärde, kommun]
    change: replace
    earlier: not_held
    summary: >-
      The map in figure 1a, which is not held, gives the snow load on the ground that has a yearly probability of 0.02
      of being exceeded, a return period of 50 years. It rests on records from 148 weather stations. Its zones are
      1, 1.5, 2, 2.5, 3, 3.5, 4.5 and 5.5, each named after its load in kN/m².
    advice: >-
      Table 1a gives the map's values for each of the 290 municipalities, as an interval where there are several zones.
      An interval marked b takes its upper value on higher ground, and in doubt. One marked a rises from east to west:
      lowest on the eastern lowland, second highest in the western upland forest, highest from about the tree line, and
      any values between in the remaining parts. Doubt about those is for the weather service SMHI. In both, 100 m of
      height adds roughly 15 % of snow.
    settles: [EN 1991-1-3 4.1(1)]
    reading: {status: interpreted, reason: "The annex has no tag, and is dated with 4:5, which brings it in."}
    rules:
      snow.ground_load:
        title: Characteristic snow load on the ground
        symbol: s_k
        unit: kN/m^2
        above: 0
        force: advice
        valid: &below_1500_m
          - {when: altitude <= 1500, reason: "Higher up, 4:1 advises finding the load for the project."}
        cases:
          - {when: given(snow.map_load), then: snow.map_load}
          - when: otherwise
            lookup: {table: 1a-ground-snow.csv, title: Table 1a, result: s_k, match: {municipality: municipality}}
            caveat: >-
              The table is advice, whatever the altitude, and the map binds. Where the site's zone is known, give its load
              as snow.map_load.
        examples:
          - {given: {municipality: Kiruna, snow.map_load: 3.5}, expect: 3.5}
          - {given: {municipality: Uppsala}, expect: 2.0}
          - {given: {municipality: Kiruna}, expect: 4.5, warns: [range]}
          - {given: {municipality: Arjeplog}, expect: 4.0, warns: [uncertain, range]}
          - {given: {municipality: Kiruna, altitude: 1600}, error: out_of_range}
      snow.ground_load_min:
        title: Lowest snow load on the ground in the municipality
        symbol: s_k,min
        unit: kN/m^2
        above: 0
        force: advice
        valid: *below_1500_m
        lookup:
          table: 1a-ground-snow.csv
          title: Table 1a
          result: s_k
          match: {municipality: municipality}
          take: lower
        caveat: Only for a site in the municipality's lowest snow zone, and not on high ground. In doubt, use snow.ground_load.
        examples:
          - {given: {municipality: Uppsala}, expect: 2.0}
          - {given: {municipality: Kiruna}, expect: 2.5}
      snow.zone_loads:
        title: Loads of the map's snow zones
        type: list
        unit: kN/m^2
        value: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.5, 5.5]
      snow.map_load:
        title: Snow load on the ground at a place on the map
        unit: kN/m^2
        above: 0
        missing: The map in figure 1a is not held. The rule snow.ground_load gives the municipality's value.
      snow.increase_with_height:
        title: Rough increase of the snow for every 100 m of height
        unit: "%"
        force: advice
        value: 15
