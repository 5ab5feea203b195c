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

clauses:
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
