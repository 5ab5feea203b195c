# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  design_load:
    title: Load regulation that the bridge was designed for
    choices_from: {table: 13.2.5-1-design-loads.csv, key: design_load, aliases: [aliases], title: description}
  original_surfacing_weight:
    title: Weight of surfacing that the bridge was designed for
    symbol: g_0
    unit: kN/m^2
    min: 0
  surfacing_weights: {title: Permitted weight of surfacing under each traffic load, type: list, unit: kN/m^2, min: 0}
  simple_span: {title: "The bridge, culvert or pipe is simply supported", type: boolean}
  classified_by_history: {title: The classification rests on the bridge's history, type: boolean}
  uncertain_condition: {title: "The condition is uncertain, in a way that may matter to the capacity", type: boolean}
  time_limited:
    title: "The classification is limited in time, for expected decay or a reduced safety level"
    type: boolean

clauses:
  - clause: "13.1-1"
    title: Traffic loads on bridges in service
    original_title: Grunnlag for bæreevneklassifisering og prosjektering av tiltak
    terms: [bæreevneklassifisering, trafikklast, kjøretøyforskriften, ekvivalentlast, V412, driftsfase]
    page: 321
    summary: >-
      Use traffic loads that match the weights and dimensions allowed on the roads, as chapter 5 of the regulation on
      the use of vehicles gives them.
    advice: >-
      Chapter 13 holds for the classification, maintenance, strengthening and rebuilding of bridges on national and
      county roads. On municipal roads 13.1 holds for classification, and the rest is recommended. Guide V412 has
      equivalent loads, other loads, factors and combinations, and a check for one-off transports. For a bridge designed
      to SVV 1971 to SVV 1995, or OVV 1965 or its equal, the capacity demanded of works rests partly on SVV 1995, which
      is in an annex to V412. Following V412 and V413 gives an acceptable safety level.
    rules:
      classification.equivalent_axle_loads:
        title: Axle loads that stand for the permitted traffic
        type: list
        unit: kN
        min: 0
        missing: They are in guide V412, which is not held.

  - clause: "13.1-2"
    title: Materials of bridges in service
    original_title: Grunnlag for bæreevneklassifisering og prosjektering av tiltak
    terms: [bæreevneklassifisering, materialparametere, materialkoeffisienter, V413]
    page: 321
    summary: >-
      Set material properties and factors to agree with the design standards, the manufacture and the workmanship of the
      time when the bridge was designed and built.
    advice: >-
      Those of guide V413 may be used, both for classification and for designing works. Following V412 and V413 gives an
      acceptable safety level.
    rules:
      classification.material_factor:
        title: Partial factor on an existing material
        symbol: γ_M
        above: 0
        missing: "It is in guide V413, which is not held."

  - clause: "13.2.1-1"
    title: What a classification settles
    original_title: Bæreevneklassifisering, generelt
    terms: [bæreevneklassifisering, bruksklasse, veggruppe, motorredskap, spesialtransport, Sv 12/65, Sv 12/100]
    page: 322
    summary: >-
      A classification sets the traffic loads allowed on a bridge in service. For each bridge, settle its highest load
      class (such as Bk 10/50) and the road group that goes with it; its capacity for mobile plant of 12 t an axle and
      65 t in all (Sv 12/65), and for special transports of 12 t an axle and 100 t in all (Sv 12/100); the permitted
      weight of surfacing; whether the classification needs a time limit; and whether the capacity is vulnerable.
    advice: >-
      Vegdirektoratet alone sets the capacity of bridges on national and county roads. Tell it of new and rebuilt
      bridges, and of damage or broken assumptions, such as too much surfacing, and send it the calculation reports.
      "Vulnerable capacity" flags an uncertainty, and may call for a new risk analysis or for repairs. The usual methods
      are comparison, with the design loads or the present classification, and detailed calculation. Test loading and
      history are mainly for Vegdirektoratet, and history only for simply supported spans up to 5 m that lack documents
      and allow no other method. Some calculations can be spared. Below Bk 10/50 a bridge carries neither Sv load, nor
      does a one-lane bridge that fails road group A. A bridge wide enough for two heavy lanes is in group A. One that
      carries Sv 12/100 without restrictions also has Bk 10/60, group A and Sv 12/65. A simply supported span up to 5 m
      with Bk 10/50 also has Bk 10/60, group A and Sv 12/65.
    rules:
      classification.special_axle_mass: {title: Heaviest axle of Sv 12/65 and Sv 12/100, unit: t, value: 12}
      classification.mobile_plant_mass: {title: Total mass of Sv 12/65, unit: t, value: 65}
      classification.special_transport_mass: {title: Total mass of Sv 12/100, unit: t, value: 100}
      classification.short_span_limit:
        title: Longest span that counts as short
        symbol: l_max
        unit: m
        force: advice
        value: 5
      classification.is_short_simple_span:
        title: Whether the simplifications for a short, simply supported span are open
        type: boolean
        force: advice
        formula: simple_span and longest_span <= classification.short_span_limit
        caveat: History may be used only where documents are lacking and no other method will do.
        examples:
          - {given: {simple_span: true, longest_span: 5}, expect: true}
          - {given: {simple_span: true, longest_span: 5.5}, expect: false}

  - clause: "13.2.2-1"
    title: Condition
    original_title: Tilstand
    terms: [bæreevneklassifisering, tilstand, tilstandsutvikling]
    page: 323
    summary: A classification allows for the bridge's condition, and for how that is likely to develop.

  - clause: "13.2.3-1"
    title: Time limit
    original_title: Tidsbegrensning
    terms: [bæreevneklassifisering, tidsbegrensning, tilstandsutvikling]
    page: 323
    summary: >-
      Limit a classification in time if decay is expected to reduce the capacity so far that the permitted traffic will
      exceed it.

  - clause: "13.2.3-2"
    title: A reduced safety level
    original_title: Tidsbegrensning
    terms: [bæreevneklassifisering, redusert sikkerhetsnivå, risiko, avbøtende tiltak, inspeksjon]
    page: 324
    summary: >-
      Where a reduced safety level is accepted together with a time limit, describe the risk, as probability and
      consequence. State any measures against it that become part of the bridge's management.
    advice: >-
      A typical measure is to inspect the highly used parts, often enough to find damage well before a critical section
      is badly weakened.

  - clause: "13.2.4-1"
    title: Assessing vulnerability
    original_title: Sårbar bæreevne
    terms: [sårbar bæreevne, sårbarhet, omfordeling]
    page: 324
    summary: As part of a classification, assess whether the bridge's capacity is vulnerable.
    advice: >-
      Judge by the extent and quality of the documents, and by how well the structure can take up and redistribute load.

  - clause: "13.2.4-2"
    title: When the capacity is vulnerable
    original_title: Sårbar bæreevne
    terms: [sårbar bæreevne, historikk, usikker tilstand, tidsbegrensning]
    page: 324
    summary: >-
      State the capacity as vulnerable if the classification rests on history, if the condition is uncertain in a way
      that may matter to the capacity, or if the classification is limited in time, whether for expected decay or for a
      reduced safety level.
    rules:
      classification.is_vulnerable:
        title: Whether the capacity must be stated as vulnerable
        type: boolean
        cases:
          - {when: classified_by_history or uncertain_condition or time_limited, value: true}
          - {when: otherwise, value: false, caveat: The assessment of 13.2.4-1 may still find it vulnerable.}
        examples:
          - {given: {time_limited: true}, expect: true}
          - {given: {classified_by_history: false, uncertain_condition: false, time_limited: false}, expect: false}

  - clause: "13.2.5-1"
    title: Permitted surfacing by the design load
    original_title: Belegningsvekt
    terms: [belegningsvekt, tillatt belegningsvekt, forskriftslast, historikk, SVV 1971, betongslitelag]
    page: 325
    summary: >-
      For a bridge designed to SVV 1971 or later, and classified by its design load, the greatest permitted weight of
      surfacing is the weight that it was designed for, unless a closer assessment is made (13.5.1-4).
    advice: >-
      The least design weights have been 0 up to SVV 1971, 1.5 kN/m² in SVV 1986 and 2.0 in SVV 1995. From the revision
      of 2006 and in SVV 2010 they were 2.0 to 5.0, by span and traffic, and from the revision of 2015 they are 2.0 to
      3.5, by span. Use this history with care, above all for long spans. Many older bridges were designed for surfacing
      although it was not required. A concrete wearing course was sometimes counted in the design weight, to be milled
      off later, and sometimes not.
    rules:
      surfacing.historical_weight:
        title: Least design weight of surfacing under an earlier regulation
        symbol: g_h
        unit: kN/m^2
        min: 0
        force: advice
        lookup:
          table: 13.2.5-1-design-loads.csv
          title: Table 13.2.5-1
          result: surfacing
          match: {design_load: design_load}
          take: lower
        note: Of an interval it is the lower end, which is the safe one for what a bridge can carry.
        caveat: &care A bridge may have been designed for another weight, above all one with long spans. Check its documents.
        examples:
          - {given: {design_load: svv1971}, expect: 0}
          - {given: {design_load: SVV 1986}, expect: 1.5}
          - {given: {design_load: svv2010}, expect: 2.0, warns: [range]}
          - {given: {design_load: ovv1965}, error: not_in_source}
      surfacing.historical_weight_max:
        title: Least design weight of surfacing under an earlier regulation, upper end
        symbol: g_h,max
        unit: kN/m^2
        min: 0
        force: advice
        lookup:
          table: 13.2.5-1-design-loads.csv
          title: Table 13.2.5-1
          result: surfacing
          match: {design_load: design_load}
        caveat: *care
        examples:
          - {given: {design_load: svv1995_2006}, expect: 5.0}
          - {given: {design_load: svv2010_2015}, expect: 3.5}
      surfacing.permitted_weight:
        title: Greatest permitted weight of surfacing, by the design load
        symbol: g_max
        unit: kN/m^2
        min: 0
        valid:
          - when: not (design_load in ['older', 'ovv1965', 'svv1969'])
            reason: It is for a bridge designed to SVV 1971 or later. For an older one, see 13.2.5-2.
        cases:
          - {when: given(original_surfacing_weight), then: original_surfacing_weight}
          - {when: otherwise, then: surfacing.historical_weight}
        cautions:
          - when: not given(original_surfacing_weight)
            kind: assumed
            message: >-
              The weight is the usual least one of that regulation. Give original_surfacing_weight from the bridge's
              documents.
        examples:
          - {given: {design_load: svv1986, original_surfacing_weight: 2.5}, expect: 2.5}
          - {given: {design_load: svv1995}, expect: 2.0, warns: [assumed]}
          - {given: {design_load: svv1969}, error: out_of_range}

  - clause: "13.2.5-2"
    title: Permitted surfacing by calculation
    original_title: Belegningsvekt
    terms: [belegningsvekt, tillatt belegningsvekt, detaljberegning, fresing, fuktisolering]
    page: 325
    summary: >-
      In a classification by detailed calculation, set the greatest permitted weight of surfacing for each traffic load
      by itself: load class, road group, Sv 12/65 and Sv 12/100.
    advice: >-
      At least 1.5 kN/m² lets the surfacing be renewed without harm to the waterproofing, and 2 kN/m² is the better
      starting point. Where an old bridge has much asphalt that is hard to mill off, choose the thickness so that little
      needs to go. The permitted weight is the lowest of those for the loads that the bridge is classified for.
    rules:
      surfacing.renewable_weight:
        title: Least weight of a surfacing that is easy to renew
        unit: kN/m^2
        force: advice
        value: 1.5
      surfacing.starting_weight: {title: Weight to start a classification from, unit: kN/m^2, force: advice, value: 2}
      surfacing.calculated_permitted_weight:
        title: Greatest permitted weight of surfacing, by calculation
        symbol: g_max
        unit: kN/m^2
        force: advice
        formula: min(surfacing_weights)
        examples:
          - {given: {surfacing_weights: [3, 2.2, 2.6]}, expect: 2.2}
