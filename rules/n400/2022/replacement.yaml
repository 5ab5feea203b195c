# yaml-language-server: $schema=../../../schemas/clauses.schema.json
inputs:
  road_class:
    title: Class of the road
    choices: {national: National road (riksveg), county: County road (fylkesveg), municipal: Municipal road}
  new_road_lanes: {title: Number of lanes of the new road, type: integer, min: 1}

clauses:
  - clause: "13.5.4-1"
    title: A new superstructure
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, bruoverbygning, platebru, V427]
    page: 331
    summary: Design a new superstructure by the present standards for new bridges.
    advice: >-
      Guide V427 has approved drawings for replacing a slab with a span of 2.5 to 15 m. They may also replace beams, but
      then heed the added weight on the substructure.
    rules:
      replacement.standard_slab_min_span:
        title: Shortest span of the standard slabs
        unit: m
        force: advice
        value: 2.5
      replacement.standard_slab_max_span: {title: Longest span of the standard slabs, unit: m, force: advice, value: 15}

  - clause: "13.5.4-2"
    title: Reduced traffic load on county roads
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, fylkesvegbru, redusert trafikklast, ferjekaibru]
    page: 331
    summary: >-
      A new superstructure on a county road may be designed for a reduced traffic load, but for no less than that of a
      ferry ramp in § 3 of the traffic load regulation.
    advice: >-
      This suits a bridge with little traffic whose foundations and substructure are so weak, and so costly to renew,
      that the full load would probably be wasted.
    rules:
      replacement.reduced_traffic_allowed:
        title: Whether a new superstructure may take a reduced traffic load
        type: boolean
        formula: road_class == 'county'
        note: The least loads are those that the traffic rules give with ferry_ramp=true.
        examples:
          - {given: {road_class: county}, expect: true}
          - {given: {road_class: national}, expect: false}

  - clause: "13.5.4-3"
    title: Width of a new superstructure
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, brubredde, tilstøtende veg]
    page: 332
    summary: Choose the bridge's width so that its standard is at least that of the adjoining road.
    advice: Consider whether the road may be widened later.

  - clause: "13.5.4-4"
    title: The substructure that is kept
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, fundamentering, underbygning, opplagring, forsterkningsklasse]
    page: 332
    summary: >-
      Assess the stability and capacity of foundations, substructure and bearings against the loads for new bridges. At
      the least, verify them for strengthening class 4 of 13.5.2-1.
    advice: >-
      Reuse is most promising for a well-documented substructure on rock, above all under a short, simply supported span
      that can take a slab.
    rules:
      replacement.substructure_class:
        title: Least strengthening class of a substructure that is kept
        type: integer
        value: 4

  - clause: "13.5.4-7"
    title: Surfacing on a new light deck
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, lett brudekke, belegningsvekt, gitterrist, ortotropt ståldekke]
    page: 332
    summary: >-
      A new superstructure with a light deck, such as a grating, or of aluminium, orthotropic steel or composite, may
      have less surfacing than 5.2.2 demands. Justify the weight by a suitable solution, as in 13.5.2-2.

  - clause: "13.5.4-8"
    title: Reuse of standard ferry ramps
    original_title: Utskifting av bruoverbygning
    terms: [utskifting, ferjekaibru, gjenbruk, håndbok 175]
    page: 332
    summary: >-
      When a ramp is replaced at an existing ferry berth, a standard ramp may be reused if it was built to Håndbok 175,
      Standard ferjekaibruer 1, in its edition of 1995 or later.
    rules:
      replacement.oldest_ramp_edition:
        title: Oldest edition of Håndbok 175 whose ramps may be reused
        type: text
        value: "1995"

  - clause: "13.5.5-1"
    title: Removing a bottleneck
    original_title: Punktvis utbedring
    terms: [punktvis utbedring, punktutbedring, flaskehals, forsterkningsklasse]
    page: 332
    summary: >-
      In a spot improvement that removes a bottleneck in capacity, assess the need to strengthen, and choose the class
      from the capacity aimed at for that stretch.
    advice: >-
      Here the bridge itself is the problem, and the work is aimed at it. The existing road largely sets the terms.

  - clause: "13.5.6-1"
    title: Strengthening along a stretch
    original_title: Strekningsvis utbedring
    terms: [strekningsvis utbedring, gjenbruk, overgangsbru, forsterkningsklasse]
    page: 333
    summary: >-
      When a stretch is improved and bridges in or over it are reused, assess the need to strengthen them. Choose the
      class from the capacity aimed at for the stretches concerned.
    advice: >-
      The standard chosen for the stretch guides the work on its bridges. An overbridge that is linked to the road below
      should match that road's bridges. One that is not should meet the aim for its own road, so that no later work
      disturbs the traffic below.

  - clause: "13.5.6-2"
    title: Traffic safety along a stretch
    original_title: Strekningsvis utbedring
    terms: [strekningsvis utbedring, trafikksikkerhet, overgangsbru]
    page: 333
    summary: >-
      Upgrade the bridges in and over the road so that they are at least as safe for traffic as the rest of it, and
      alike in both directions.

  - clause: "13.5.6-3"
    title: Future maintenance along a stretch
    original_title: Strekningsvis utbedring
    terms: [strekningsvis utbedring, vedlikehold, drift]
    page: 333
    summary: >-
      Assess the future maintenance of the bridges in and over the road, so that a normal level of operation and
      maintenance will do after completion.
    advice: The purpose is less work later on, for the sake of the traffic.

  - clause: "13.5.7-1"
    title: Reuse in a road of two or three lanes
    original_title: Enkeltbruer som gjenbrukes i nye vegstrekninger
    terms: [gjenbruk, ny vegstrekning, forskriftslast, 2-feltsveg, 3-feltsveg]
    page: 333
    summary: >-
      A bridge that is reused in or over a road of two or three lanes must have been designed to OVV 1965 or its equal,
      or to SVV 1969 or later.
    advice: >-
      Section 13.5.7 holds where a long stretch of new national road is built. It is recommended for county roads with
      much traffic or of great importance.
    rules:
      reuse.design_load_is_sufficient:
        title: The original design load allows reuse in the new road
        type: boolean
        check: true
        cases:
          - when: new_road_lanes >= 4
            then: not (design_load in ['older', 'svv1969'])
            note: By 13.5.7-2.
          - {when: new_road_lanes >= 2, then: design_load != 'older'}
          - {when: otherwise, refuse: The text covers roads of two lanes or more.}
        caveat: Reuse also needs capacity for one-off transports, traffic safety and repairs (13.5.7-3 to 13.5.7-5).
        examples:
          - {given: {design_load: svv1969, new_road_lanes: 3}, expect: true}
          - {given: {design_load: older, new_road_lanes: 2}, expect: false}
          - {given: {design_load: svv1969, new_road_lanes: 4}, expect: false}
          - {given: {design_load: ovv1965, new_road_lanes: 4}, expect: true}

  - clause: "13.5.7-2"
    title: Reuse in a road of four lanes or more
    original_title: Enkeltbruer som gjenbrukes i nye vegstrekninger
    terms: [gjenbruk, ny vegstrekning, forskriftslast, 4-feltsveg]
    page: 333
    summary: >-
      A bridge that is reused in or over a road of four lanes or more must have been designed to OVV 1965 or its equal,
      or to SVV 1971 or later. The rule reuse.design_load_is_sufficient checks it.

  - clause: "13.5.7-3"
    title: One-off transports on a reused bridge
    original_title: Enkeltbruer som gjenbrukes i nye vegstrekninger
    terms: [gjenbruk, engangstransport, bæreevne, V412]
    summary: >-
      A road bridge in the line of the new road must be shown to carry one-off transports that load it at least as much
      as the heaviest on today's roads.
    advice: >-
      For a bridge built to SVV 1995 or older, the loads of guide V412 cover those transports, and its other loads,
      factors and combinations may be used.

  - clause: "13.5.7-5"
    title: Repair of a reused bridge
    original_title: Enkeltbruer som gjenbrukes i nye vegstrekninger
    terms: [gjenbruk, skader, mangler, utbedring, funksjonstid]
    summary: >-
      Repair damage and defects in the bridges in and over the road so that they serve for at least 20 years with normal
      operation and maintenance. Arrange things so that as little later work as possible disturbs the traffic.
    rules:
      reuse.least_service_life: {title: Least time for which a repaired bridge must serve, unit: year, value: 20}
